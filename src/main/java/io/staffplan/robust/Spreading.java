package io.staffplan.robust;

import io.staffplan.model.Task;
import io.staffplan.model.WorkRange;
import io.staffplan.robust.internal.Placement;
import io.staffplan.robust.internal.Sequence;
import io.staffplan.robust.internal.Timing;
import io.staffplan.solve.internal.Arc;
import java.util.OptionalInt;

/** Re-times a plan so that its idle time, and the slack, lie where they absorb the most delays. */
final class Spreading {
    /** Four delays in five lie below this many standard deviations. */
    private static final double COVERED_DEVIATIONS = 0.84;

    private Spreading() {}

    static Placement of(Placement given, BufferOptions options) {
        Room whole = Room.of(given, options);
        Room room = options.previous()
                .map(plan -> whole.keeping(Placement.of(given.instance(), plan)))
                .orElse(whole);
        Sequence sequence = room.sequence();
        int[] padded = new Padding(room, wanted(room, options)).fill();
        // The padded starts lie below the latest, which are valid, so mending maximum lags stays within the room.
        return sequence.at(Timing.earliest(sequence, padded).orElse(whole.earliest()));
    }

    private static int[] wanted(Room room, BufferOptions options) {
        Sequence sequence = room.sequence();
        int maxDelay = options.maxDelayFor(sequence.instance.problem);
        int[] wanted = new int[sequence.count];
        for (int task = 0; task < wanted.length; task++) {
            wanted[task] = task == room.lastTask()
                    ? 0
                    : likelyOverrun(sequence, task, options).orElse(maxDelay);
            for (Arc arc : sequence.after[task]) {
                wanted[task] = Math.min(wanted[task], arc.maxLag() - arc.minLag());
            }
        }
        return wanted;
    }

    /** What is known of a task's own delays: half the way to its worst case, or what history shows. */
    private static OptionalInt likelyOverrun(Sequence sequence, int task, BufferOptions options) {
        Task estimate = sequence.instance.tasks[task];
        WorkRange range = estimate.workRange();
        Spread spread = options.spreads().get(sequence.instance.keys[task]);
        double share;
        if (range != null && estimate.work() > 0) {
            share = (range.most() - estimate.work()) / 2.0 / estimate.work();
        } else if (spread != null) {
            share = spread.ratioAt(COVERED_DEVIATIONS) - 1;
        } else {
            return OptionalInt.empty();
        }
        return OptionalInt.of((int) Math.ceil(Math.max(0, share) * sequence.work[task]));
    }
}
