package io.staffplan.planning.internal.live;

import io.staffplan.model.Pin;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * What a live plan knows about a task beyond the problem.
 *
 * @param processInstanceId the project's instance or one that it called; null while that one has not started
 * @param taskId the engine's task, once it is open
 * @param estimate the work that the model gives it; the problem has less once begun work has been put aside
 * @param pin what a person decided; the problem also pins work in progress and the frozen window
 * @param report the latest progress report
 */
public record TaskState(
        String activityId,
        String processDefinitionId,
        @Nullable String processInstanceId,
        @Nullable String taskId,
        int estimate,
        Pin pin,
        @Nullable Report report) {

    /** At this moment, the task's person needed this many more working minutes. */
    public record Report(Instant at, int remaining) {}
}
