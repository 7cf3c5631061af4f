package io.staffplan.camunda.internal.mapping.bpmn;

import org.jspecify.annotations.Nullable;

/**
 * A sequence flow, or the jump between two link events.
 *
 * @param condition null without one; empty for a script
 */
public record Flow(
        String id,
        @Nullable String name,
        Step source,
        Step target,
        @Nullable String condition,
        boolean isDefault,
        @Nullable String probability) {

    public String label() {
        return name == null ? target.label() : name;
    }
}
