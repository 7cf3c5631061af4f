package io.staffplan.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A solver's answer. It has rows only if its status {@linkplain PlanStatus#hasPlan() has a plan}.
 *
 * @param objective the score under the problem's objective
 * @param lowerBound no plan of the problem scores less
 * @param robustness the share of small delays that the buffers absorb; 0 until buffers are measured
 * @param parked the tasks left out; for an infeasible problem, those that nobody can do
 */
@PublicApi
public record Plan(
        PlanStatus status,
        double objective,
        double lowerBound,
        long solveMillis,
        double robustness,
        List<Assignment> tasks,
        List<ParkedTask> parked,
        List<Violation> violations) {
    public Plan {
        tasks = List.copyOf(tasks);
        parked = List.copyOf(parked);
        violations = List.copyOf(violations);
    }

    public Plan withStatus(PlanStatus newStatus, double newLowerBound) {
        return new Plan(newStatus, objective, newLowerBound, solveMillis, robustness, tasks, parked, violations);
    }

    public Plan withSolveMillis(long millis) {
        return new Plan(status, objective, lowerBound, millis, robustness, tasks, parked, violations);
    }

    /** This plan with rows that differ in their buffers only. */
    public Plan withBuffers(List<Assignment> rows, double newRobustness) {
        return new Plan(status, objective, lowerBound, solveMillis, newRobustness, rows, parked, violations);
    }

    /** The rows by task, in a new map. */
    public Map<TaskKey, Assignment> byTask() {
        Map<TaskKey, Assignment> rows = new LinkedHashMap<>();
        tasks.forEach(row -> rows.put(row.key(), row));
        return rows;
    }
}
