package io.staffplan.camunda.internal.mapping.tokens;

import io.staffplan.camunda.internal.mapping.bpmn.Step;
import io.staffplan.camunda.internal.mapping.expression.Variables;
import io.staffplan.planning.internal.state.OpenTask;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A token at a step.
 *
 * @param since when it came here, if the engine recorded that
 * @param heldSince when the oldest open incident on it began
 */
public record Token(
        Step step,
        Variables variables,
        @Nullable Instant since,
        @Nullable Instant heldSince,
        Position position) {

    /** Where at its step a token stands. */
    public sealed interface Position {}

    /** About to enter, as at an asynchronous continuation. */
    public record Before() implements Position {}

    /** Done with the step, and about to take the flow if that is decided. */
    public record After(@Nullable String flowId) implements Position {}

    /** Within a step that has no tokens of its own. The timers' dates are by the ids of their events. */
    public record Within(Map<String, Instant> timers) implements Position {}

    /** At an open user task. Its candidates cost a query, so they are read only on demand. */
    public record AtTask(OpenTask task, @Nullable String name, Supplier<Candidates> candidates) implements Position {}

    /** In a subprocess, or at an event whose compensation handlers run. */
    public record InScope(RunningScope scope) implements Position {}

    public record InCall(RunningInstance called) implements Position {}

    /** In a multi-instance step, with a token for each item that is under way. */
    public record InItems(RunningScope items) implements Position {}

    /** Whom the engine offers a task to. */
    public record Candidates(List<String> users, List<String> groups) {}
}
