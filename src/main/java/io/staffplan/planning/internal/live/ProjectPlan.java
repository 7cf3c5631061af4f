package io.staffplan.planning.internal.live;

import io.staffplan.model.Assignment;
import io.staffplan.model.ParkedTask;
import io.staffplan.model.Plan;
import io.staffplan.model.Problem;
import io.staffplan.model.Project;
import io.staffplan.model.Task;
import io.staffplan.model.TaskKey;
import io.staffplan.model.Violation;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One project's part of a plan.
 *
 * @param end when what could be planned of it ends; null if it has no planned task
 */
public record ProjectPlan(
        Project project,
        List<Assignment> rows,
        List<ParkedTask> parked,
        List<Violation> violations,
        @Nullable Instant end) {

    /** Splits a plan by project id, in the problem's order. */
    public static Map<String, ProjectPlan> split(Problem problem, Plan plan) {
        Map<String, List<Assignment>> rows = byProject(plan.tasks(), Assignment::key);
        Map<String, List<ParkedTask>> parked = byProject(plan.parked(), ParkedTask::key);
        Map<String, List<Violation>> violations = byProject(plan.violations(), Violation::key);
        Map<String, ProjectPlan> parts = new LinkedHashMap<>();
        for (Project project : problem.projects()) {
            String id = project.id();
            List<Assignment> own = rows.getOrDefault(id, List.of());
            parts.put(
                    id,
                    new ProjectPlan(
                            project,
                            own,
                            parked.getOrDefault(id, List.of()),
                            violations.getOrDefault(id, List.of()),
                            endOf(project, own)));
        }
        return parts;
    }

    public ProjectStatus status() {
        if (!parked.isEmpty()) {
            return ProjectStatus.BLOCKED;
        }
        return endsAfter(project.due()) || endsAfter(project.deadline()) ? ProjectStatus.LATE : ProjectStatus.PLANNED;
    }

    ProjectPlan endingNoSoonerThan(@Nullable Instant moment) {
        return moment == null || endsAfter(moment) ? this : new ProjectPlan(project, rows, parked, violations, moment);
    }

    private boolean endsAfter(@Nullable Instant date) {
        return end != null && date != null && end.isAfter(date);
    }

    private static @Nullable Instant endOf(Project project, List<Assignment> rows) {
        Map<String, Integer> waits = project.tasks().stream().collect(Collectors.toMap(Task::id, Task::waitAfter));
        return rows.stream()
                .map(row -> row.end()
                        .plus(Duration.ofMinutes(waits.getOrDefault(row.key().task(), 0))))
                .max(Comparator.naturalOrder())
                .orElse(null);
    }

    private static <T> Map<String, List<T>> byProject(List<T> items, Function<T, TaskKey> key) {
        return items.stream()
                .collect(Collectors.groupingBy(item -> key.apply(item).project()));
    }
}
