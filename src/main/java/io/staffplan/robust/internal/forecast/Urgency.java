package io.staffplan.robust.internal.forecast;

import io.staffplan.model.Plan;
import io.staffplan.model.Problem;
import io.staffplan.model.internal.WorkingTime;
import io.staffplan.solve.internal.Arc;
import io.staffplan.solve.internal.Instance;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * The order in which the planner would serve tasks that compete. While projects are on time, dates decide. The later
 * they are, the more their weights do.
 */
final class Urgency {
    /** Twice the weight goes before tasks that are older by this many times the mean lateness. */
    private static final double LEAD_PER_DOUBLING = 1.5;

    private static final int MOST_DOUBLINGS = 4;

    /** For a task of an arriving project, the minutes from the arrival by which it should start. */
    final int[] needed;

    /** For each variant, how many minutes sooner its tasks count. It is negative for a light one. */
    final int[] headStart;

    /** Without a due date, an arriving project has all the time until {@code horizon}. */
    Urgency(Instance variants, Problem problem, Plan plan, int horizon) {
        int backlog = meanLateness(variants, problem, plan);
        needed = neededStarts(variants, backlog, horizon);
        double usual = Arrays.stream(variants.lateWeight).average().orElse(0);
        headStart = Arrays.stream(variants.lateWeight)
                .map(weight -> weight == usual ? 0 : StrictMath.log(weight / usual) / StrictMath.log(2))
                .map(doublings -> LEAD_PER_DOUBLING * backlog * within(doublings, MOST_DOUBLINGS))
                .mapToInt(minutes -> (int) within(minutes, WorkingTime.NEVER))
                .toArray();
    }

    private static double within(double value, int limit) {
        return Math.max(-limit, Math.min(limit, value));
    }

    private static int meanLateness(Instance variants, Problem problem, Plan plan) {
        Map<String, Integer> ends = new HashMap<>();
        plan.tasks().forEach(row -> ends.merge(row.key().project(), variants.timeline.floor(row.end()), Math::max));
        return (int) problem.projects().stream()
                .mapToInt(project -> Math.max(
                        0, ends.getOrDefault(project.id(), 0) - Math.max(0, variants.timeline.notAfter(project.due()))))
                .average()
                .orElse(0);
    }

    /** Works back from the due date plus the backlog: newcomers share it, and do not jump it. */
    private static int[] neededStarts(Instance variants, int backlog, int horizon) {
        int[] starts = new int[variants.taskCount];
        for (int task = variants.taskCount - 1; task >= 0; task--) {
            int project = variants.project[task];
            int endBy = Math.min(horizon, Math.min(variants.due[project] + backlog, variants.deadline[project]));
            for (Arc arc : variants.successors[task]) {
                endBy = Math.min(endBy, starts[arc.task()] - arc.minLag());
            }
            starts[task] = (int) Math.max(0, endBy - Futures.ELAPSED_PER_WORKED * variants.tasks[task].work());
        }
        return starts;
    }
}
