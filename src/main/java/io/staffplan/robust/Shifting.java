package io.staffplan.robust;

import io.staffplan.model.Violation;
import io.staffplan.model.internal.WorkingTime;
import io.staffplan.robust.internal.Placement;
import io.staffplan.robust.internal.Sequence;
import io.staffplan.robust.internal.Timing;
import io.staffplan.solve.internal.Arc;
import io.staffplan.solve.internal.Instance;
import java.util.Comparator;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Shifts the tasks of an out-of-date placement to the right, each by as little as it takes. */
final class Shifting {
    private final Placement before;
    private final Instance instance;
    private final Set<Breach> declared;

    Shifting(Placement before, Set<Breach> declared) {
        this.before = before;
        this.declared = declared;
        instance = before.instance();
    }

    /** Empty if somebody's working time runs out, or maximum lags contradict the order. */
    Optional<Placement> shifted() {
        int[] floor = IntStream.range(0, instance.taskCount)
                .map(task -> Math.max(instance.release[task], returnsToItsPin(task) ? 0 : before.start()[task]))
                .toArray();
        Placement wanted = new Placement(instance, before.person(), before.member(), floor, before.end());
        Sequence sequence = new Sequence(wanted, order(), this::maxLag);
        return Timing.earliest(sequence, floor).map(sequence::at);
    }

    /** The previous order, as far as precedence allows, with fixed work at its own time. */
    private int[] order() {
        int[] turn = IntStream.range(0, instance.taskCount).map(this::turnOf).toArray();
        PriorityQueue<Integer> ready = new PriorityQueue<>(Comparator.<Integer>comparingInt(task -> turn[task])
                .thenComparing(task -> before.work(task) > 0)
                .thenComparing(task -> !instance.pinnedStart[task])
                .thenComparingInt(task -> before.start()[task])
                .thenComparingInt(task -> task));
        int[] waiting =
                Stream.of(instance.predecessors).mapToInt(arcs -> arcs.length).toArray();
        IntStream.range(0, instance.taskCount)
                .filter(task -> waiting[task] == 0)
                .forEach(ready::add);
        int[] order = new int[instance.taskCount];
        for (int at = 0; at < order.length; at++) {
            order[at] = ready.remove();
            for (Arc arc : instance.successors[order[at]]) {
                if (--waiting[arc.task()] == 0) {
                    ready.add(arc.task());
                }
            }
        }
        return order;
    }

    /** Fixed work starts as near to its time as it can, unless it was late and a maximum lag relies on that. */
    private boolean returnsToItsPin(int task) {
        return instance.pinnedStart[task] && !(missedItsPin(task) && Timing.leadsMaxLag(instance, task));
    }

    private boolean missedItsPin(int task) {
        return declared.contains(Breach.of(Violation.Rule.PINNED_START, instance.keys[task], null));
    }

    private int turnOf(int task) {
        boolean fixed = instance.pinnedStart[task] && !missedItsPin(task);
        return before.hours(task)
                .startOf(fixed ? instance.release[task] : Math.max(0, before.start()[task]), before.work(task));
    }

    /** Holding tasks back for a maximum lag that could not be kept before would only chase it. */
    private int maxLag(int from, int to, int stated) {
        Breach breach = Breach.of(Violation.Rule.MAX_LAG, instance.keys[to], instance.keys[from].task());
        return declared.contains(breach) ? WorkingTime.NEVER : stated;
    }
}
