package io.staffplan.camunda.internal.rest;

import io.staffplan.model.Assignment;
import io.staffplan.model.ParkedTask;
import io.staffplan.model.Plan;
import io.staffplan.model.Problem;
import io.staffplan.model.TaskKey;
import io.staffplan.model.Violation;
import io.staffplan.planning.internal.live.LivePlan;
import io.staffplan.planning.internal.live.Remark;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A plan, and the ids of its projects that one reader is shown. */
record Sight(LivePlan whole, Set<String> projects) {
    boolean sees(TaskKey key) {
        return projects.contains(key.project());
    }

    /** Only the project that a process instance belongs to, be it the outermost instance or a called one. */
    Sight narrowedTo(String processInstanceId) {
        Stream<String> callers = whole.tasks().entrySet().stream()
                .filter(task -> processInstanceId.equals(task.getValue().processInstanceId()))
                .map(task -> task.getKey().project());
        return new Sight(
                whole,
                Stream.concat(Stream.of(processInstanceId), callers)
                        .filter(projects::contains)
                        .collect(Collectors.toSet()));
    }

    Problem problem() {
        return only(projects, whole.problem());
    }

    static Problem only(Set<String> projects, Problem problem) {
        return problem.withProjects(problem.projects().stream()
                .filter(project -> projects.contains(project.id()))
                .toList());
    }

    /** The rows of the shown projects. It has no score, since that can be a cost. */
    Plan plan() {
        Plan plan = whole.plan();
        return new Plan(
                plan.status(),
                0,
                0,
                plan.solveMillis(),
                plan.robustness(),
                shown(plan.tasks(), Assignment::key),
                shown(plan.parked(), ParkedTask::key),
                shown(plan.violations(), Violation::key));
    }

    List<Assignment> hiddenRows() {
        return whole.plan().tasks().stream().filter(row -> !sees(row.key())).toList();
    }

    List<String> warnings() {
        return whole.warnings().stream()
                .filter(warning -> warning.project() == null || projects.contains(warning.project()))
                .map(Remark::text)
                .toList();
    }

    private <T> List<T> shown(List<T> items, Function<T, TaskKey> key) {
        return items.stream().filter(item -> sees(key.apply(item))).toList();
    }
}
