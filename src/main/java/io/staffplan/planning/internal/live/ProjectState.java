package io.staffplan.planning.internal.live;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * What a live plan knows about a project beyond the problem.
 *
 * @param listedOnly whether it takes part only because the settings list its process
 * @param waitsUntil the earliest end that its timers allow, apart from any task
 */
public record ProjectState(
        String processDefinitionId,
        boolean listedOnly,
        boolean listensForLate,
        @Nullable Instant waitsUntil) {}
