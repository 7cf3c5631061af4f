package io.staffplan.planning.internal.state;

import io.staffplan.model.Project;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A process instance, and the instances that it calls, as a project. It carries no progress and no pins.
 *
 * @param project its id is that of the outermost process instance that takes part
 * @param origins where each task comes from, by its id in the project
 * @param listedOnly whether it takes part only because the settings list it
 * @param listensForLate whether the model of the outermost instance can receive the message {@code staffingLate}
 * @param waitsUntil the earliest end that timers and waits with no task before or after them allow
 * @param warnings what had to be assumed, as sentences that stay the same while the state does
 * @param routes the ways that the project may still take, if they were asked for and there is more than one
 */
public record MappedProject(
        Project project,
        String processDefinitionId,
        String processDefinitionKey,
        Map<String, TaskOrigin> origins,
        boolean suspended,
        boolean listedOnly,
        boolean listensForLate,
        @Nullable Instant waitsUntil,
        List<String> warnings,
        List<Route> routes) {

    public MappedProject {
        origins = Map.copyOf(origins);
        warnings = List.copyOf(warnings);
        routes = List.copyOf(routes);
    }

    public String id() {
        return project.id();
    }

    public TaskOrigin originOf(String task) {
        return Objects.requireNonNull(origins.get(task), task);
    }
}
