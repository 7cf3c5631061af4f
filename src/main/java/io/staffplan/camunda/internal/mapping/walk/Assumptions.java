package io.staffplan.camunda.internal.mapping.walk;

import io.staffplan.camunda.internal.mapping.bpmn.PropertyValues;
import io.staffplan.camunda.internal.mapping.bpmn.StaffingProperty;
import io.staffplan.camunda.internal.mapping.bpmn.Step;
import io.staffplan.camunda.internal.mapping.expression.Expressions;
import io.staffplan.camunda.internal.mapping.expression.Variables;
import io.staffplan.model.Fault;
import io.staffplan.model.internal.Faults;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Evaluates a model's properties, and keeps a warning for each value that had to be assumed instead. */
final class Assumptions {

    /** One of the readers in {@link PropertyValues}. */
    @FunctionalInterface
    interface Reader<T> {
        Optional<T> read(String where, String text, Faults faults);
    }

    private final Set<String> warnings = new LinkedHashSet<>();

    List<String> warnings() {
        return List.copyOf(warnings);
    }

    void warn(String sentence) {
        warnings.add(sentence);
    }

    void warn(Step step, String finding, String assumption) {
        warn(step.inWords() + ": " + finding + ", so " + assumption + ".");
    }

    void unreadable(Step step, String what, String expression, String assumption) {
        warn(step, "its " + what + " " + expression + " cannot be read yet", assumption);
    }

    /** A property's value; empty if it is absent, and with a warning if it is unreadable or bad. */
    <T> Optional<T> property(
            Step step, StaffingProperty property, Variables variables, Reader<T> reader, String assumption) {
        return value(step, property.key(), step.property(property), variables, reader, assumption);
    }

    <T> Optional<T> value(
            Step step, String what, @Nullable String source, Variables variables, Reader<T> reader, String assumption) {
        if (source == null) {
            return Optional.empty();
        }
        Optional<String> text = Expressions.text(source, variables);
        if (text.isEmpty()) {
            unreadable(step, what, source, assumption);
            return Optional.empty();
        }
        Faults faults = new Faults();
        Optional<T> value = reader.read(what, text.get(), faults);
        faults.list().forEach(fault -> refused(step.inWords(), fault, assumption));
        return value;
    }

    void refused(String where, Fault fault, String assumption) {
        warn(where + ", " + new Fault(fault.name(), fault.value(), fault.reason() + ", so " + assumption, fault.fix()));
    }

    Optional<String> text(Step step, StaffingProperty property, Variables variables) {
        return property(step, property, variables, (where, text, faults) -> Optional.of(text), "it is left out");
    }

    Optional<Integer> elapsed(Step step, StaffingProperty property, Variables variables) {
        return property(step, property, variables, PropertyValues::elapsed, "it is left out");
    }
}
