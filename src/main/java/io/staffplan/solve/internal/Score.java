package io.staffplan.solve.internal;

import io.staffplan.model.Objective;
import io.staffplan.model.internal.WorkingTime;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * How good a schedule is. Less excess wins; then less objective with change cost; then the sooner ends.
 *
 * @param excess the minutes by which it misses deadlines, maximum lags, latest starts and pinned starts
 * @param changeCost what the baseline charges for departing from it, and for idle time
 * @param ends the sum of the projects' ends
 */
public record Score(long excess, double objective, double changeCost, long ends) implements Comparable<Score> {
    private static final Comparator<Score> ORDER = Comparator.comparingLong(Score::excess)
            .thenComparingDouble(score -> score.objective + score.changeCost)
            .thenComparingLong(Score::ends);

    public static Score of(Instance instance, Schedule schedule, @Nullable Anchor anchor) {
        int[] end = new int[instance.taskCount];
        long excess = 0;
        long ends = 0;
        double objective = 0;
        double changeCost = 0;
        for (int project = 0; project < instance.projectCount; project++) {
            int projectEnd = 0;
            for (int task = instance.firstTask[project]; task < instance.firstTask[project + 1]; task++) {
                int option = schedule.option()[task];
                int start = schedule.start()[task];
                end[task] = schedule.end(instance, task);
                projectEnd = Math.max(projectEnd, end[task] + instance.waitAfter[task]);
                excess += end[task] >= WorkingTime.NEVER
                        ? WorkingTime.NEVER
                        : Math.max(0, start - instance.latestStart(task, option));
                for (Arc arc : instance.predecessors[task]) {
                    excess += Math.max(0, start - end[arc.task()] - arc.maxLag());
                }
                objective += instance.optionCost(task, option);
                if (anchor != null) {
                    changeCost += anchor.changeCost(task, instance.people[task][option], start)
                            + anchor.idlePrice().of(instance, task, option, start);
                }
            }
            excess += Math.max(0, projectEnd - instance.deadline[project]);
            ends += projectEnd;
            objective = instance.objective == Objective.MAKESPAN
                    ? Math.max(objective, projectEnd)
                    : objective + instance.projectCost(project, projectEnd);
        }
        return new Score(excess, objective, changeCost, ends);
    }

    @Override
    public int compareTo(Score other) {
        return ORDER.compare(this, other);
    }
}
