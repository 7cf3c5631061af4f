package io.staffplan.format.internal.export;

import io.staffplan.model.Problem;
import io.staffplan.model.Project;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** When a project's planned work starts and ends. */
public record ProjectSpan(Project project, Instant start, Instant end) {
    /** One for each project that has rows, in the problem's order. */
    public static List<ProjectSpan> of(Problem problem, List<PlanRow> rows) {
        Map<String, @Nullable ProjectSpan> spans = new LinkedHashMap<>();
        problem.projects().forEach(project -> spans.put(project.id(), null));
        for (PlanRow row : rows) {
            Instant end = row.end().plus(Duration.ofMinutes(row.task().waitAfter()));
            spans.merge(row.project().id(), new ProjectSpan(row.project(), row.start(), end), ProjectSpan::union);
        }
        return spans.values().stream().filter(Objects::nonNull).toList();
    }

    /** Elapsed minutes past the due date; 0 if it is met, or there is none. */
    public long lateness() {
        Instant due = project.due();
        return due == null ? 0 : Math.max(0, Duration.between(due, end).toMinutes());
    }

    private ProjectSpan union(ProjectSpan other) {
        return new ProjectSpan(
                project, start.isBefore(other.start) ? start : other.start, end.isAfter(other.end) ? end : other.end);
    }
}
