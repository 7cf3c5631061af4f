package io.staffplan.robust;

import static io.staffplan.testing.Problems.START;
import static io.staffplan.testing.Problems.at;

import io.staffplan.model.Assignment;
import io.staffplan.model.Plan;
import io.staffplan.model.PlanCheck;
import io.staffplan.model.Problem;
import io.staffplan.model.Task;
import io.staffplan.model.TaskKey;
import java.time.Duration;
import java.util.List;
import java.util.function.BiFunction;

/** Short ways to write plans by hand, and to edit problems. Rows are for a project named {@code p}. */
final class Rows {
    private Rows() {}

    static Assignment row(String task, String assignee, int start, int end) {
        return new Assignment(new TaskKey("p", task), assignee, null, at(start), at(end), 0);
    }

    static Plan plan(Problem problem, Assignment... rows) {
        return plan(problem, List.of(rows));
    }

    static Plan plan(Problem problem, List<Assignment> rows) {
        return PlanCheck.planOf(problem, rows, List.of());
    }

    static Problem withTasks(Problem problem, BiFunction<TaskKey, Task, Task> edit) {
        return problem.withProjects(problem.projects().stream()
                .map(project -> project.toBuilder()
                        .tasks(project.tasks().stream()
                                .map(task -> edit.apply(project.keyOf(task), task))
                                .toList())
                        .build())
                .toList());
    }

    static List<Long> starts(Plan plan) {
        return plan.tasks().stream()
                .map(row -> Duration.between(START, row.start()).toMinutes())
                .toList();
    }
}
