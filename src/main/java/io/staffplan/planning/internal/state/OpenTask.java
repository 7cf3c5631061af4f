package io.staffplan.planning.internal.state;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A task as it stands in the task list.
 *
 * @param assignee as the engine has it; they need not be in the roster
 */
public record OpenTask(
        String taskId,
        String executionId,
        Instant created,
        @Nullable String assignee,
        @Nullable Instant followUp,
        @Nullable Instant due,
        int priority,
        boolean suspended) {}
