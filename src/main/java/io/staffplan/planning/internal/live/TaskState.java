package io.staffplan.planning.internal.live;

import io.staffplan.model.Pin;
import io.staffplan.planning.internal.state.TaskField;
import java.time.Instant;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a live plan knows about a task beyond the problem.
 *
 * @param processInstanceId the instance that holds it; the nearest caller that runs, if its own has not started
 * @param taskId the engine's task, once it is open
 * @param openedAt when that task was created
 * @param estimate the work that the model gives it; the problem has less once begun work has been put aside
 * @param notBefore what the model holds it up until; the problem also holds up a task that fails to open
 * @param pin what a person decided; the problem also pins work in progress and the frozen window
 * @param report the latest progress report
 */
public record TaskState(
        String activityId,
        String processDefinitionId,
        @Nullable String processInstanceId,
        @Nullable String taskId,
        @Nullable Instant openedAt,
        Set<TaskField> setByModel,
        int estimate,
        @Nullable Instant notBefore,
        Pin pin,
        @Nullable Report report) {

    public TaskState {
        setByModel = Set.copyOf(setByModel);
    }

    /** At this moment, the task's person needed this many more working minutes. */
    public record Report(Instant at, int remaining) {}

    /** Whether this is the earlier task still, and not the next pass of its loop. */
    public boolean continues(TaskState earlier) {
        return earlier.taskId == null || earlier.taskId.equals(taskId);
    }
}
