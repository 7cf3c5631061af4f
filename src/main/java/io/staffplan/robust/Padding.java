package io.staffplan.robust;

import io.staffplan.model.internal.WorkingTime;
import io.staffplan.robust.internal.Sequence;
import io.staffplan.solve.internal.Arc;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Working minutes reserved after each task, and the starts that follow from them. The padded tasks always fit their
 * room, maximum lags aside.
 *
 * <p>Float is shared out as in the zero-slack algorithms of circuit timing (Nair, Berman, Hauge and Yoffa, 1989): each
 * task takes the part of its float that its own want is of all that is wanted on the hungriest chain behind it.
 */
final class Padding {
    private static final int SHARING_ROUNDS = 6;

    private final Room room;
    private final Sequence sequence;
    private final int[] wanted;
    private final int[] pad;
    private final int[] start;
    private final int[] paddedEnd;
    private final int[] latest;
    private final int[] limit;
    private final long[] wantedFromHere;
    private final boolean[] full;

    Padding(Room room, int[] wanted) {
        this.room = room;
        this.wanted = wanted;
        sequence = room.sequence();
        pad = new int[sequence.count];
        start = new int[sequence.count];
        paddedEnd = new int[sequence.count];
        latest = new int[sequence.count];
        limit = new int[sequence.count];
        wantedFromHere = new long[sequence.count];
        full = new boolean[sequence.count];
    }

    /** Pads until no task can take more, and returns the starts. */
    int[] fill() {
        round(task -> 0);
        for (int round = 0; round < SHARING_ROUNDS; round++) {
            round(task -> (double) want(task) / wantedFromHere[task]);
        }
        round(task -> 1);
        return starts();
    }

    /** The last task waits for the other tasks' pads, as a buffer does not reach past the plan's end. */
    private int[] starts() {
        int[] waits = sequence.instance.waitAfter;
        int last = room.lastTask();
        int end = IntStream.range(0, sequence.count)
                .map(task -> paddedEnd[task] + waits[task])
                .max()
                .orElseThrow();
        int[] starts = start.clone();
        int toEndThere = sequence.hours[last].latestStart(end - waits[last], sequence.work[last]);
        if (end > paddedEnd[last] + waits[last]) {
            starts[last] = Math.max(start[last], Math.min(latest[last], toEndThere));
        }
        return starts;
    }

    private void round(IntToDoubleFunction shareOfFloat) {
        findLimits();
        for (int task : sequence.order) {
            int ready = room.earliest()[task];
            for (Arc arc : sequence.before[task]) {
                ready = Math.max(ready, paddedEnd[arc.task()] + arc.minLag());
            }
            start[task] = sequence.startOf(task, ready);
            WorkingTime hours = sequence.hours[task];
            int free = hours.workBetween(start[task], limit[task]) - sequence.work[task] - pad[task];
            if (free > 0 && want(task) > 0) {
                pad[task] += (int) Math.min(want(task), Math.round(free * shareOfFloat.applyAsDouble(task)));
            }
            full[task] = free <= 0;
            paddedEnd[task] = hours.endOf(start[task], sequence.work[task] + pad[task]);
        }
    }

    private void findLimits() {
        for (int at = sequence.count - 1; at >= 0; at--) {
            int task = sequence.order[at];
            long wantedBehind = 0;
            limit[task] = room.bufferBy()[task];
            for (Arc arc : sequence.after[task]) {
                limit[task] = Math.min(limit[task], latest[arc.task()] - arc.minLag());
                wantedBehind = Math.max(wantedBehind, wantedFromHere[arc.task()]);
            }
            int padded = sequence.work[task] + pad[task];
            latest[task] = Math.min(room.latest()[task], sequence.hours[task].latestStart(limit[task], padded));
            // A task that cannot start later takes nothing from those before it.
            wantedFromHere[task] = want(task) + (full[task] ? 0 : wantedBehind);
        }
    }

    private int want(int task) {
        return full[task] ? 0 : wanted[task] - pad[task];
    }
}
