package io.staffplan.solve.internal;

import io.staffplan.model.Assignment;
import io.staffplan.model.TaskKey;
import io.staffplan.model.internal.WorkingTime;
import io.staffplan.solve.Baseline;
import java.util.HashMap;
import java.util.Map;

/**
 * An earlier plan, laid over an instance.
 *
 * @param person for each task, who had it; {@link Instance#NONE} if the task is new, or that person can no longer do it
 * @param start for each task, its earlier start, which may be negative; {@link WorkingTime#NEVER} if it is new
 * @param delayCost for each task, the price of starting it a minute later than that
 */
public record Anchor(int[] person, int[] start, double reassignCost, double[] delayCost, IdlePrice idlePrice) {
    /** Without ageing, a light project would be put off for as long as better ones keep coming. */
    private static final double AGEING_MINUTES = 7 * 24 * 60;

    public static Anchor of(Instance instance, Baseline baseline) {
        Map<TaskKey, Assignment> rows = baseline.plan().byTask();
        Map<String, Integer> positions = new HashMap<>();
        instance.problem.roster().staff().forEach(person -> positions.put(person.id(), positions.size()));
        int[] person = new int[instance.taskCount];
        int[] start = new int[instance.taskCount];
        double[] delayCost = new double[instance.taskCount];
        for (int task = 0; task < instance.taskCount; task++) {
            Assignment row = rows.get(instance.keys[task]);
            int had = row == null ? Instance.NONE : positions.getOrDefault(row.assignee(), Instance.NONE);
            person[task] = instance.optionOf(task, had) == Instance.NONE ? Instance.NONE : had;
            start[task] = row == null ? WorkingTime.NEVER : instance.timeline.floor(row.start());
            int overdue = Math.max(0, -instance.due[instance.project[task]]);
            delayCost[task] = baseline.delayCost() * (1 + overdue / AGEING_MINUTES);
        }
        return new Anchor(person, start, baseline.reassignCost(), delayCost, new IdlePrice(baseline.idleCost()));
    }

    /** What it costs to give a task to this person at this minute. */
    public double changeCost(int task, int newPerson, int newStart) {
        return (person[task] == Instance.NONE || person[task] == newPerson ? 0 : reassignCost)
                + delayCost[task] * Math.max(0, newStart - Math.max(0, start[task]));
    }
}
