package io.staffplan.camunda.internal.mapping.bpmn;

import io.staffplan.planning.internal.state.TaskField;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An activity, gateway or event. Texts stand as the model has them, and may be expressions.
 *
 * @param index its number within the process
 * @param parent the id of the subprocess that holds it; null at the top
 * @param inputs the local variables that it defines; empty text where a script or a structure does
 * @param handler whether it runs outside the flow: an event subprocess, or an activity for compensation
 */
public record Step(
        int index,
        String id,
        @Nullable String name,
        StepKind kind,
        @Nullable String parent,
        Map<StaffingProperty, String> properties,
        Map<String, String> inputs,
        boolean handler,
        @Nullable Repetition repetition,
        @Nullable Detail detail) {

    /** What only one kind of step has. */
    public sealed interface Detail {}

    /** Whom a user task names, and which of the task's fields it sets. */
    public record People(
            @Nullable String assignee,
            @Nullable String users,
            @Nullable String groups,
            @Nullable String lane,
            Set<TaskField> setByModel)
            implements Detail {}

    /** A timer: one of the three is set. */
    public record Timer(
            @Nullable String duration,
            @Nullable String date,
            @Nullable String cycle) implements Detail {}

    /**
     * What a call activity calls.
     *
     * @param key null for a case
     * @param version the number or tag that the binding asks for
     * @param inputs an expression for each variable that is passed by name
     */
    public record Call(
            @Nullable String key,
            String binding,
            @Nullable String version,
            @Nullable String tenant,
            boolean passesAll,
            Map<String, String> inputs)
            implements Detail {}

    /** A multi-instance marker. */
    public record Repetition(
            boolean sequential,
            @Nullable String count,
            @Nullable String collection,
            @Nullable String element) {}

    public @Nullable String property(StaffingProperty property) {
        return properties.get(property);
    }

    public String label() {
        return name == null ? id : name;
    }

    /** How a message names it. */
    public String inWords() {
        return name == null ? "\"" + id + "\"" : "\"" + name + "\" (" + id + ")";
    }
}
