package io.staffplan.camunda.internal.mapping.expression;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.camunda.bpm.impl.juel.Builder;
import org.camunda.bpm.impl.juel.ExpressionFactoryImpl;
import org.camunda.bpm.impl.juel.SimpleContext;
import org.camunda.bpm.impl.juel.jakarta.el.ELException;
import org.jspecify.annotations.Nullable;

/** The engine's expression language, cut off from everything but variables. */
public final class Expressions {

    private static final ExpressionFactoryImpl FACTORY = new ExpressionFactoryImpl();

    private Expressions() {}

    public static boolean isExpression(String text) {
        return text.contains("${") || text.contains("#{");
    }

    /** The value of an expression, or plain text as it stands; empty if the variables do not tell. */
    public static Optional<Object> evaluate(String text, Variables variables) {
        if (!isExpression(text)) {
            return text.isEmpty() ? Optional.empty() : Optional.of(text);
        }
        SimpleContext context = new SimpleContext(new ReadOnlyResolver(variables));
        try {
            return Optional.ofNullable(
                    FACTORY.createValueExpression(context, text, Object.class).getValue(context));
        } catch (RuntimeException unreadable) {
            // Not only ELException: arithmetic and conversions on a user's values throw what they like.
            return Optional.empty();
        }
    }

    /** The value as text; empty if that is blank. */
    public static Optional<String> text(@Nullable String text, Variables variables) {
        return Optional.ofNullable(text)
                .flatMap(present -> evaluate(present, variables))
                .map(value -> value.toString().strip())
                .filter(value -> !value.isEmpty());
    }

    /** The names in a comma-separated list, of which each part may be an expression for one name or for several. */
    public static Optional<List<String>> names(String text, Variables variables) {
        return evaluate(text, variables)
                .map(value -> Stream.of(commaSeparated(value).split("[,\\[\\]]"))
                        .map(String::strip)
                        .filter(name -> !name.isEmpty())
                        .distinct()
                        .toList());
    }

    public static boolean isWellFormed(String text) {
        try {
            new Builder(Builder.Feature.METHOD_INVOCATIONS).build(text);
            return true;
        } catch (ELException malformed) {
            return false;
        }
    }

    private static String commaSeparated(Object value) {
        return value instanceof Collection<?> items
                ? items.stream().map(String::valueOf).collect(Collectors.joining(","))
                : value.toString();
    }
}
