package io.staffplan.robust;

import io.staffplan.model.Objective;
import io.staffplan.model.internal.WorkingTime;
import io.staffplan.robust.internal.Placement;
import io.staffplan.robust.internal.Sequence;
import io.staffplan.robust.internal.Timing;
import io.staffplan.solve.internal.Arc;
import io.staffplan.solve.internal.Instance;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Where the tasks of a sequence may go for a given slack. The earliest starts are a valid plan, and so are the latest.
 *
 * @param bufferBy the minute beyond which a task's buffer does not count
 * @param lastTask the task that ends the plan, and so can have no buffer
 */
record Room(Sequence sequence, int[] earliest, int[] latest, int[] bufferBy, int lastTask) {

    static Room of(Placement given, BufferOptions options) {
        Sequence sequence = Sequence.of(given);
        Instance instance = sequence.instance;
        int[] earliest = Timing.earliest(sequence, floors(given)).orElse(given.start());
        Placement tight = sequence.at(earliest);
        int tightEnd = tight.planEnd();
        boolean shared = !options.isLive() && instance.objective == Objective.MAKESPAN;
        int[] ceiling = new int[sequence.count];
        int[] bufferBy = new int[sequence.count];
        int lastTask = 0;
        for (int project = 0; project < instance.projectCount; project++) {
            int end = tight.projectEnd(project);
            int date = Math.max(end, Math.min(instance.due[project], instance.deadline[project]));
            int planLimit = stretched(0, tightEnd, options);
            int from = Math.min(end, instance.projectRelease[project]);
            int endBy = Math.min(date, shared ? planLimit : stretched(from, end, options));
            for (int task = instance.firstTask[project]; task < instance.firstTask[project + 1]; task++) {
                int wait = instance.waitAfter[task];
                int byEnd = sequence.hours[task].latestStart(endBy - wait, sequence.work[task]);
                int byRules = instance.pinnedStart[task] ? 0 : instance.startBy[task];
                ceiling[task] = Math.max(earliest[task], Math.min(byEnd, byRules));
                bufferBy[task] = (options.isLive() ? Math.min(planLimit, date) : planLimit) - wait;
                lastTask = tight.end()[task] + wait == tightEnd ? task : lastTask;
            }
        }
        return new Room(sequence, earliest, Timing.latest(sequence, ceiling).orElse(earliest), bufferBy, lastTask);
    }

    /** This room with every task fixed at its start in the previous plan, where that still fits. */
    Room keeping(Placement previous) {
        int[] floor = earliest.clone();
        int[] ceiling = latest.clone();
        for (int task : sequence.order) {
            for (Arc arc : sequence.before[task]) {
                floor[task] = Math.max(floor[task], sequence.endOf(arc.task(), floor[arc.task()]) + arc.minLag());
            }
            floor[task] = sequence.startOf(task, floor[task]);
            int was = previous.start()[task];
            if (previous.person()[task] == sequence.person[task]
                    && was >= floor[task]
                    && was <= ceiling[task]
                    && sequence.startOf(task, was) == was) {
                floor[task] = was;
                ceiling[task] = was;
            }
        }
        return new Room(sequence, floor, ceiling, bufferBy, lastTask);
    }

    /** Idle time goes, unless it keeps a project from ending early, or fixed work close enough to its successor. */
    private static int[] floors(Placement given) {
        Instance instance = given.instance();
        IntPredicate stays = task -> instance.pinnedStart[task]
                ? Timing.leadsMaxLag(instance, task)
                : instance.earlyWeight[instance.project[task]] > 0;
        return IntStream.range(0, instance.taskCount)
                .map(task -> stays.test(task) ? given.start()[task] : instance.release[task])
                .toArray();
    }

    private static int stretched(int from, int end, BufferOptions options) {
        // The margin keeps an exact product, such as 0.29 * 100, from being rounded down by floating-point error.
        return (int) Math.min(WorkingTime.NEVER - 1, end + (end - from) * options.slack() + 1e-6);
    }
}
