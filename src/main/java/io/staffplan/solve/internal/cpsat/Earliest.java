package io.staffplan.solve.internal.cpsat;

import io.staffplan.model.Objective;
import io.staffplan.model.internal.WorkingTime;
import io.staffplan.solve.internal.Arc;
import io.staffplan.solve.internal.Instance;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** When each task could be done if nobody had other work, and the bounds that follow. */
final class Earliest {
    final int[] start;
    final int[] end;

    private final Instance instance;
    private final int[] projectEnd;

    Earliest(Instance instance) {
        this.instance = instance;
        start = new int[instance.taskCount];
        end = new int[instance.taskCount];
        projectEnd = new int[instance.projectCount];
        for (int task = 0; task < instance.taskCount; task++) {
            start[task] = instance.release[task];
            for (Arc arc : instance.predecessors[task]) {
                start[task] = Math.max(start[task], end[arc.task()] + arc.minLag());
            }
            end[task] = WorkingTime.NEVER;
            for (int option = 0; option < instance.people[task].length; option++) {
                end[task] = Math.min(end[task], instance.endOf(task, option, start[task]));
            }
            int project = instance.project[task];
            projectEnd[project] = Math.max(projectEnd[project], end[task] + instance.waitAfter[task]);
        }
    }

    boolean isPossible() {
        return !instance.anyTask(task -> end[task] >= WorkingTime.NEVER);
    }

    boolean hasCalendars() {
        return instance.anyPerson(person -> !instance.hours[person].isRoundTheClock());
    }

    int projectEnd(int project) {
        return projectEnd[project];
    }

    /** The least that a project adds to a sum objective. One that could be early can wait. */
    double leastCost(int project) {
        int ideal = instance.earlyWeight[project] > 0 ? instance.due[project] : 0;
        return instance.projectCost(project, Math.max(ideal, projectEnd[project]));
    }

    double leastObjective() {
        if (instance.objective == Objective.MAKESPAN) {
            return IntStream.of(projectEnd).max().orElseThrow();
        }
        return IntStream.range(0, instance.projectCount)
                        .mapToDouble(this::leastCost)
                        .sum()
                + IntStream.range(0, instance.taskCount)
                        .mapToDouble(task -> IntStream.range(0, instance.people[task].length)
                                .mapToDouble(option -> instance.optionCost(task, option))
                                .min()
                                .orElseThrow())
                        .sum();
    }

    /** After this minute, no date is a reason to wait. */
    int lastFixedMinute() {
        return IntStream.concat(
                        IntStream.of(end),
                        IntStream.range(0, instance.projectCount)
                                .filter(project -> instance.earlyWeight[project] > 0)
                                .map(project -> instance.due[project]))
                .max()
                .orElseThrow();
    }

    /** No chain of tasks and minimum lags is longer, calendars aside. */
    long serialLength() {
        return IntStream.range(0, instance.taskCount)
                .mapToLong(
                        task -> (long) IntStream.of(instance.work[task]).max().orElseThrow()
                                + Stream.of(instance.predecessors[task])
                                        .mapToInt(Arc::minLag)
                                        .max()
                                        .orElse(0))
                .sum();
    }
}
