package io.staffplan.camunda.internal.mapping;

import io.staffplan.model.Roster;
import io.staffplan.planning.internal.state.Insights;
import java.time.Instant;

/**
 * What a mapping reads besides the engine's state.
 *
 * @param roster the roster of the problem that the projects go into, {@linkplain ProjectMapper#withGroups with groups}
 */
public record MappingInput(Roster roster, Instant now, Insights insights) {}
