package io.staffplan.camunda.internal.mapping.tokens;

import io.staffplan.camunda.internal.mapping.expression.Variables;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A process or subprocess that has been entered.
 *
 * @param tokens the oldest first
 * @param finished what has been completed within it, at any depth, the latest last
 */
public record RunningScope(Variables variables, List<Token> tokens, List<Finished> finished) {

    /** A completed user task, subprocess or call. */
    public record Finished(String activityId, @Nullable String assignee, Instant end) {}
}
