package io.staffplan.planning.internal.advice;

import io.staffplan.model.Plan;
import io.staffplan.model.Problem;
import io.staffplan.model.Project;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a trial would do.
 *
 * @param problem the problem with the changes
 * @param plan its plan, which is stored nowhere
 * @param projects every project of that problem, in its order
 */
public record Outcome(Problem problem, Plan plan, List<ProjectChange> projects) {

    /**
     * One project before and after.
     *
     * @param project with the dates of the trial
     * @param before its planned end; null if it is new, or has no planned task
     * @param after likewise, in the trial
     * @param blocked whether the trial leaves a task of it that nobody can do, so that it would not really end then
     */
    public record ProjectChange(
            Project project,
            @Nullable Instant before,
            @Nullable Instant after,
            boolean blocked) {

        /** The elapsed minutes by which it ends later, or sooner if negative; 0 if either end is missing. */
        public long minutesLater() {
            return before == null || after == null
                    ? 0
                    : Duration.between(before, after).toMinutes();
        }

        /** The elapsed minutes by which it ends after its due date or its deadline in the trial. */
        public long minutesLate() {
            return Stream.of(project.due(), project.deadline())
                    .mapToLong(date -> date == null || after == null
                            ? 0
                            : Math.max(0, Duration.between(date, after).toMinutes()))
                    .max()
                    .orElseThrow();
        }
    }

    public Outcome {
        projects = List.copyOf(projects);
    }
}
