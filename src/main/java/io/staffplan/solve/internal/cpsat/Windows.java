package io.staffplan.solve.internal.cpsat;

import io.staffplan.model.Objective;
import io.staffplan.model.internal.WorkingTime;
import io.staffplan.solve.internal.Arc;
import io.staffplan.solve.internal.Instance;
import java.util.stream.IntStream;

/**
 * The span that each task has in one model. In a closed model every task ends by the horizon. An open one is a
 * relaxation: past the horizon it knows no calendar, and a task there lasts any time that holds its work.
 */
final class Windows {
    static final int DAY = 24 * 60;

    private final Instance instance;
    private final Earliest earliest;
    private final int horizon;
    private final boolean open;
    private final double leastObjective;
    private final int[] projectLimit;
    private final int[] latestStart;
    private final int[] latestEnd;

    Windows(Instance instance, Earliest earliest, Goal goal, int horizon, boolean open) {
        this.instance = instance;
        this.earliest = earliest;
        this.horizon = horizon;
        this.open = open;
        leastObjective = earliest.leastObjective();
        projectLimit = IntStream.range(0, instance.projectCount)
                .map(project -> (int) Math.min(
                        (double) Math.min(WorkingTime.NEVER, instance.deadline[project] + goal.allowance()),
                        lastEndWithin(project, goal.ceiling())))
                .toArray();
        latestStart = new int[instance.taskCount];
        latestEnd = new int[instance.taskCount];
        int last = open ? (int) Math.min(WorkingTime.NEVER, horizon + 1 + earliest.serialLength()) : horizon;
        for (int task = instance.taskCount - 1; task >= 0; task--) {
            latestEnd[task] = Math.min(last, projectLimit[instance.project[task]] - instance.waitAfter[task]);
            for (Arc arc : instance.successors[task]) {
                latestEnd[task] = Math.min(latestEnd[task], latestStart[arc.task()] - arc.minLag());
            }
            latestStart[task] = latestStartOf(task);
        }
    }

    boolean isOpen() {
        return open;
    }

    boolean isEmpty() {
        return instance.anyTask(
                task -> latestStart[task] < earliest.start[task] || latestEnd[task] < earliest.end[task]);
    }

    /** The days of calendar that the model spells out, over all pairs of a task and a person. */
    long calendarDays() {
        return IntStream.range(0, instance.taskCount)
                        .mapToLong(task -> IntStream.of(instance.people[task])
                                        .filter(person -> !instance.hours[person].isRoundTheClock())
                                        .count()
                                * (Math.min(horizon, latestEnd[task]) - earliest.start[task]))
                        .sum()
                / DAY;
    }

    int horizon() {
        return horizon;
    }

    int earliestStart(int task) {
        return earliest.start[task];
    }

    int earliestEnd(int task) {
        return earliest.end[task];
    }

    int latestStart(int task) {
        return latestStart[task];
    }

    int latestEnd(int task) {
        return latestEnd[task];
    }

    /** A bound on the schedules of interest that a closed model leaves out; infinite if there are none. */
    double leastCostBeyond() {
        if (!earliest.hasCalendars()) {
            return Double.POSITIVE_INFINITY;
        }
        return IntStream.range(0, instance.projectCount)
                .filter(project -> projectLimit[project] > horizon)
                .mapToDouble(project -> leastObjectiveIf(project, Math.max(horizon + 1, earliest.projectEnd(project))))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    private double leastObjectiveIf(int project, int end) {
        return instance.objective == Objective.MAKESPAN
                ? Math.max(leastObjective, end)
                : leastObjective - earliest.leastCost(project) + instance.projectCost(project, end);
    }

    /** The last end of a project that can keep the objective within the ceiling. */
    private double lastEndWithin(int project, double ceiling) {
        if (instance.objective == Objective.MAKESPAN) {
            return ceiling;
        }
        if (instance.objective == Objective.COST || instance.lateWeight[project] == 0) {
            return Double.POSITIVE_INFINITY;
        }
        int countsFrom =
                instance.objective == Objective.FLOWTIME ? instance.projectRelease[project] : instance.due[project];
        double room = ceiling - leastObjective + earliest.leastCost(project);
        // The margin keeps rounding from cutting off the schedule that set the ceiling.
        return countsFrom + Math.ceil((room + 1e-9 * ceiling) / instance.lateWeight[project]);
    }

    private int latestStartOf(int task) {
        int latest = -1;
        for (int option = 0; option < instance.people[task].length; option++) {
            int work = instance.work[task][option];
            WorkingTime hours = instance.hours[instance.people[task][option]];
            latest = Math.max(
                    latest,
                    latestEnd[task] > horizon ? latestEnd[task] - work : hours.latestStart(latestEnd[task], work));
        }
        return latest;
    }
}
