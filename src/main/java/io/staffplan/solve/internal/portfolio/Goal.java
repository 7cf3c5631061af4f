package io.staffplan.solve.internal.portfolio;

import io.staffplan.model.Objective;
import io.staffplan.model.internal.WorkingTime;
import io.staffplan.solve.internal.Anchor;
import io.staffplan.solve.internal.Instance;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The energy that the search lowers: the objective, a steep price on excess, and a slight pull on each project's end,
 * which breaks the plateaus of tardiness. The makespan becomes lateness against a common target, so that every project
 * near the end counts and not the last alone.
 */
final class Goal {
    /** How many minutes of lateness a minute of excess is worth, until that proves too few. */
    static final double FIRST_STRICTNESS = 10;

    private static final double PULL = 0.02;

    /** What a minute of a project's delay typically costs. */
    final double minuteCost;

    final double excessCost;
    final @Nullable Anchor anchor;
    final boolean hasTaskCosts;

    private final Layout layout;
    private final Instance in;
    private final double meanLength;
    private final int target;

    /** Under makespan, {@code target} is the minute that all projects should end by. */
    Goal(Layout layout, @Nullable Anchor anchor, int target, double strictness) {
        this.layout = layout;
        in = layout.instance;
        this.anchor = anchor;
        this.target = target;
        meanLength = layout.meanLength();
        double typical = switch (in.objective) {
            case MAKESPAN -> 1;
            case COST -> Arrays.stream(in.costPerMinute).average().orElse(0) / layout.stretch / 4;
            default ->
                IntStream.range(0, in.projectCount)
                        .mapToDouble(project -> Math.max(in.lateWeight[project], in.earlyWeight[project]))
                        .average()
                        .orElse(0);
        };
        minuteCost = typical > 0 ? typical : 1;
        excessCost = strictness * minuteCost;
        hasTaskCosts = anchor != null
                || in.objective == Objective.COST
                || layout.anyMaxLag
                || in.anyTask(task -> in.pinnedStart[task] || in.startBy[task] < WorkingTime.NEVER);
    }

    double energy(Timetable table) {
        return IntStream.range(0, in.projectCount)
                .mapToDouble(project -> energy(table, project))
                .sum();
    }

    /** The part that lies with one project and its tasks. */
    double energy(Timetable table, int project) {
        double energy = projectEnergy(project, layout.projectEnd(project, table.end));
        for (int task = in.firstTask[project]; hasTaskCosts && task < in.firstTask[project + 1]; task++) {
            energy += taskEnergy(task, table.option[task], table.start[task], table.end);
        }
        return energy;
    }

    double projectEnergy(int project, int end) {
        double energy = PULL * minuteCost * end + excessCost * Math.max(0, end - in.deadline[project]);
        if (in.objective == Objective.MAKESPAN) {
            double over = Math.max(0, end - target);
            return energy + over * (1 + over / meanLength) / 2;
        }
        return energy + in.projectCost(project, end);
    }

    /** The part of the objective, and of the baseline's prices, that lies with one task. */
    double taskCost(int task, int option, int start) {
        return choiceCost(task, option, start)
                + (anchor == null ? 0 : anchor.idlePrice().of(in, task, option, start));
    }

    /** The same without the price of idle time, which depends on what else a person is given. */
    double choiceCost(int task, int option, int start) {
        return in.optionCost(task, option)
                + (anchor == null ? 0 : anchor.changeCost(task, in.people[task][option], start));
    }

    double taskEnergy(int task, int option, int start, int[] end) {
        return hasTaskCosts ? taskCost(task, option, start) + excessCost * layout.excess(task, option, start, end) : 0;
    }

    /** The minute up to which a project can end at next to no cost. */
    int freeUntil(int project) {
        int soft = switch (in.objective) {
            case TARDINESS, EARLINESS_TARDINESS -> in.due[project];
            case FLOWTIME -> in.projectRelease[project];
            case MAKESPAN -> target;
            case COST -> WorkingTime.NEVER;
        };
        return Math.min(soft, in.deadline[project]);
    }
}
