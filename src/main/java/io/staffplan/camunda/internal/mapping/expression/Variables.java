package io.staffplan.camunda.internal.mapping.expression;

import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The variables seen from one place in a process, as plain values: text, numbers, dates, lists and maps. A variable
 * that is unset, null or unreadable is empty, since it may yet be set before the engine needs it.
 */
@FunctionalInterface
public interface Variables {

    Variables NONE = name -> Optional.empty();

    Optional<Object> get(String name);

    static Variables of(Map<String, ?> values) {
        return name -> Optional.ofNullable(values.get(name));
    }

    /** These variables, and one more that hides any of its name. */
    default Variables with(String name, @Nullable Object value) {
        return wanted -> wanted.equals(name) ? Optional.ofNullable(value) : get(wanted);
    }

    /** These variables, and those that the expressions define from them. */
    default Variables withInputs(Map<String, String> expressions) {
        if (expressions.isEmpty()) {
            return this;
        }
        return name -> {
            String expression = expressions.get(name);
            return expression == null ? get(name) : Expressions.evaluate(expression, this);
        };
    }
}
