package io.staffplan.app.generate;

import io.staffplan.model.Assignment;
import io.staffplan.model.Link;
import io.staffplan.model.Problem;
import io.staffplan.model.Project;
import io.staffplan.model.Task;
import io.staffplan.model.TaskKey;
import io.staffplan.solve.SolveOptions;
import io.staffplan.solve.Solvers;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;

/**
 * Adds deadlines and maximum lags that one plan is known to keep. That plan is dispatched by due dates that are moved at
 * random, so no plain rule finds it again.
 */
final class HardDates {
    private static final int DAY = 24 * 60;

    private final Problem problem;
    private final Random random;
    private final Map<TaskKey, Assignment> witness;

    HardDates(Problem problem, Random random) {
        this.problem = problem;
        this.random = random;
        Problem shuffled = problem.withProjects(problem.projects().stream()
                .map(project -> project.toBuilder()
                        .due(Objects.requireNonNull(project.due()).plus(Duration.ofDays(random.nextInt(21))))
                        .build())
                .toList());
        witness = Solvers.named("dispatch")
                .solve(shuffled, SolveOptions.builder().iterations(1).build())
                .byTask();
    }

    List<Assignment> witness() {
        return List.copyOf(witness.values());
    }

    Problem add(boolean deadlines, boolean maxLags) {
        return problem.withProjects(problem.projects().stream()
                .map(project -> project.toBuilder()
                        .deadline(deadlines && random.nextBoolean() ? deadlineOf(project) : null)
                        .tasks(project.tasks().stream()
                                .map(task -> maxLags ? withMaxLag(project, task) : task)
                                .toList())
                        .build())
                .toList());
    }

    private Instant deadlineOf(Project project) {
        return project.tasks().stream()
                .map(task -> row(project, task.id()).end())
                .reduce(Objects.requireNonNull(project.due()), (one, other) -> one.isAfter(other) ? one : other)
                .plus(Duration.ofDays(1));
    }

    private Task withMaxLag(Project project, Task task) {
        if (!task.id().startsWith(SoftwareProjects.REVIEW) && !task.id().equals(SoftwareProjects.DEPLOY)) {
            return task;
        }
        Link link = task.after().get(0);
        long waited = Duration.between(
                        row(project, link.task()).end(), row(project, task.id()).start())
                .toMinutes();
        int maxLag = (int) Math.max(link.minLag() + 3L * DAY, (waited / DAY + 1) * DAY);
        return task.toBuilder()
                .after(List.of(new Link(link.task(), link.minLag(), maxLag)))
                .build();
    }

    private Assignment row(Project project, String task) {
        return Objects.requireNonNull(witness.get(new TaskKey(project.id(), task)));
    }
}
