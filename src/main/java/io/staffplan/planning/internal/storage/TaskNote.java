package io.staffplan.planning.internal.storage;

import io.staffplan.planning.internal.live.TaskState.Report;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What is noted about an open task.
 *
 * @param assignedByPlan whether its assignee is the plan's to change; any other assignee is a pin
 * @param refusedBy those who gave it back
 */
public record TaskNote(
        boolean assignedByPlan,
        List<String> refusedBy,
        @Nullable Report report,
        Written written) {
    public static final TaskNote NONE = new TaskNote(false, List.of(), null, new Written(null, null, null, null));

    /**
     * The values that the plan last wrote. A task that now has another got it from somebody else, and keeps it.
     *
     * @param team the candidate group that the plan added
     */
    public record Written(
            @Nullable String team,
            @Nullable Instant followUp,
            @Nullable Instant due,
            @Nullable Integer priority) {}
}
