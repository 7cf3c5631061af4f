package io.staffplan.solve.internal.portfolio;

import io.staffplan.model.Objective;
import io.staffplan.solve.internal.Instance;
import io.staffplan.solve.internal.Score;

/** The energy of a timing, kept up to date from what each trial touches. */
final class Ledger {
    final int[] projectEnd;

    private final Layout layout;
    private final Instance in;
    private final Timing timing;
    private final double[] projectEnergy;

    private final double[] taskCost;
    private final long[] taskExcess;
    private final int[] trialProjects;
    private final int[] trialEnds;
    private final boolean[] inTrial;
    private Goal goal;
    private int trialCount;

    private double taskCostSum;
    private long taskExcessSum;

    Ledger(Layout layout, Timing timing, Goal goal) {
        this.layout = layout;
        this.timing = timing;
        this.goal = goal;
        in = layout.instance;
        projectEnd = new int[in.projectCount];
        projectEnergy = new double[in.projectCount];

        taskCost = new double[in.taskCount];
        taskExcess = new long[in.taskCount];
        trialProjects = new int[in.projectCount];
        trialEnds = new int[in.projectCount];
        inTrial = new boolean[in.projectCount];
    }

    void reset(Goal newGoal) {
        goal = newGoal;
        for (int project = 0; project < in.projectCount; project++) {
            setEnd(project, layout.projectEnd(project, timing.end));
        }
        for (int task = 0; goal.hasTaskCosts && task < in.taskCount; task++) {
            book(task);
        }
    }

    /** A number that ranks timings as their {@link Score} does, unlike the energy, which trades one part for another. */
    double merit() {
        double objective = 0;
        long excess = taskExcessSum;
        long ends = 0;
        for (int project = 0; project < in.projectCount; project++) {
            int end = projectEnd[project];
            objective = in.objective == Objective.MAKESPAN
                    ? Math.max(objective, end)
                    : objective + in.projectCost(project, end);
            excess += Math.max(0, end - in.deadline[project]);
            ends += end;
        }
        return objective + taskCostSum + goal.minuteCost * (1e7 * excess + 1e-4 * ends / in.projectCount);
    }

    /** By how much the settled trial would change the energy. */
    double change() {
        double change = 0;
        trialCount = 0;
        for (int at = 0; at < timing.touchedCount; at++) {
            int task = timing.touched[at];

            if (layout.isCloser[task] && !inTrial[in.project[task]]) {
                inTrial[in.project[task]] = true;
                trialProjects[trialCount++] = in.project[task];
            }
            if (goal.hasTaskCosts) {
                change += goal.taskEnergy(task, timing.option[task], timing.start[task], timing.end)
                        - taskCost[task]
                        - goal.excessCost * taskExcess[task];
            }
        }
        for (int at = 0; at < trialCount; at++) {
            int project = trialProjects[at];
            inTrial[project] = false;
            trialEnds[at] = layout.projectEnd(project, timing.end);
            change += goal.projectEnergy(project, trialEnds[at]) - projectEnergy[project];
        }
        return change;
    }

    void keep() {
        for (int at = 0; at < trialCount; at++) {
            setEnd(trialProjects[at], trialEnds[at]);
        }
        for (int at = 0; goal.hasTaskCosts && at < timing.touchedCount; at++) {
            book(timing.touched[at]);
        }
    }

    private void setEnd(int project, int end) {
        projectEnd[project] = end;
        projectEnergy[project] = goal.projectEnergy(project, end);
    }

    private void book(int task) {
        double cost = goal.taskCost(task, timing.option[task], timing.start[task]);
        long excess = layout.excess(task, timing.option[task], timing.start[task], timing.end);
        taskCostSum += cost - taskCost[task];
        taskExcessSum += excess - taskExcess[task];
        taskCost[task] = cost;
        taskExcess[task] = excess;
    }
}
