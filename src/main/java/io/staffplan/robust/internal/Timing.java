package io.staffplan.robust.internal;

import io.staffplan.model.internal.WorkingTime;
import io.staffplan.solve.internal.Arc;
import io.staffplan.solve.internal.Instance;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The earliest and latest starts of a sequence. A maximum lag points against the order, so each is a fixed point, which
 * a plan without such lags reaches in one pass.
 */
public final class Timing {
    /** Lags that contradict the order never settle. */
    private static final int MOST_PASSES = 500;

    private Timing() {}

    /** The least starts from the floors on that keep every arc; empty if there are none. Fixed work is not held back. */
    public static Optional<int[]> earliest(Sequence sequence, int[] floor) {
        int[] start = floor.clone();
        int[] end = new int[sequence.count];
        for (int pass = 0; pass < MOST_PASSES; pass++) {
            for (int task : sequence.order) {
                for (Arc arc : sequence.before[task]) {
                    start[task] = Math.max(start[task], end[arc.task()] + arc.minLag());
                }
                start[task] = sequence.startOf(task, start[task]);
                end[task] = sequence.endOf(task, start[task]);
                if (end[task] >= WorkingTime.NEVER) {
                    return Optional.empty();
                }
            }
            if (!holdBack(sequence, start, end)) {
                return Optional.of(start);
            }
        }
        return Optional.empty();
    }

    /** The greatest starts up to the ceilings that keep every arc; empty if they do not settle. */
    public static Optional<int[]> latest(Sequence sequence, int[] ceiling) {
        int[] start = ceiling.clone();
        for (int pass = 0; pass < MOST_PASSES; pass++) {
            for (int at = sequence.count - 1; at >= 0; at--) {
                int task = sequence.order[at];
                start[task] = sequence.startBy(task, start[task]);
                for (Arc arc : sequence.after[task]) {
                    int endBy = start[arc.task()] - arc.minLag();
                    start[task] = Math.min(start[task], sequence.hours[task].latestStart(endBy, sequence.work[task]));
                }
            }
            if (!pullForward(sequence, start)) {
                return Optional.of(start);
            }
        }
        return Optional.empty();
    }

    /** Whether starting a task sooner could make a successor wait too long. */
    public static boolean leadsMaxLag(Instance instance, int task) {
        return Stream.of(instance.successors[task]).anyMatch(Arc::hasMaxLag);
    }

    /** Starts tasks later where a successor would wait too long. Returns whether there were any. */
    private static boolean holdBack(Sequence sequence, int[] start, int[] end) {
        boolean moved = false;
        for (int at = sequence.count - 1; at >= 0; at--) {
            int task = sequence.order[at];
            for (Arc arc : sequence.after[task]) {
                int endFrom = start[arc.task()] - arc.maxLag();
                if (endFrom > end[task] && !sequence.instance.pinnedStart[task]) {
                    int tooEarly = sequence.hours[task].latestStart(endFrom - 1, sequence.work[task]);
                    start[task] = sequence.startOf(task, Math.max(start[task], tooEarly + 1));
                    moved = true;
                }
            }
        }
        return moved;
    }

    private static boolean pullForward(Sequence sequence, int[] start) {
        boolean moved = false;
        for (int task : sequence.order) {
            for (Arc arc : sequence.before[task]) {
                int startBy =
                        arc.hasMaxLag() ? sequence.endOf(arc.task(), start[arc.task()]) + arc.maxLag() : start[task];
                if (startBy < start[task]) {
                    start[task] = sequence.startBy(task, startBy);
                    moved = true;
                }
            }
        }
        return moved;
    }
}
