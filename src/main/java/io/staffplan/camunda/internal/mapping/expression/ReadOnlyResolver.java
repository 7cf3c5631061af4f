package io.staffplan.camunda.internal.mapping.expression;

import java.util.Collection;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.camunda.bpm.impl.juel.jakarta.el.CompositeELResolver;
import org.camunda.bpm.impl.juel.jakarta.el.ELContext;
import org.camunda.bpm.impl.juel.jakarta.el.ELException;
import org.jspecify.annotations.Nullable;

/** Resolves variables, their parts and a fixed set of pure methods. It uses no reflection, so nothing else can run. */
final class ReadOnlyResolver extends CompositeELResolver {

    /** It has no stack trace, since unset variables are the rule ahead of a token. */
    private static final class Unknown extends ELException {

        @Override
        public synchronized Throwable fillInStackTrace() {
            return this;
        }
    }

    private final Variables variables;

    ReadOnlyResolver(Variables variables) {
        this.variables = variables;
    }

    @Override
    public Object getValue(ELContext context, @Nullable Object base, Object property) {
        context.setPropertyResolved(true);
        if (base == null) {
            return property.equals("execution") ? variables : variable(property);
        }
        return part(base, property);
    }

    @Override
    public Object invoke(ELContext context, Object base, Object method, Class<?>[] types, Object[] arguments) {
        context.setPropertyResolved(true);
        return switch (arguments.length) {
            case 0 -> call(base, method.toString());
            case 1 -> call(base, method.toString(), arguments[0]);
            default -> throw new Unknown();
        };
    }

    private Object variable(Object name) {
        return variables.get(name.toString()).orElseThrow(() -> new Unknown());
    }

    private static Object part(Object base, Object key) {
        Object part = null;
        if (base instanceof Map<?, ?> map) {
            part = map.get(key);
        } else if (base instanceof List<?> list && key instanceof Number index) {
            part = list.get(index.intValue());
        }
        if (part == null) {
            throw new Unknown();
        }
        return part;
    }

    /** JSON arrives as maps and lists, so Spin's ways to unwrap a node have nothing left to do. */
    private static Object call(Object base, String method) {
        return switch (method) {
            case "value", "stringValue", "numberValue", "boolValue", "elements" -> base;
            case "size", "length" -> sizeOf(base);
            case "isEmpty" -> sizeOf(base) == 0;
            case "toString" -> base.toString();
            case "trim" -> ((String) base).trim();
            case "toLowerCase" -> ((String) base).toLowerCase(Locale.ROOT);
            case "toUpperCase" -> ((String) base).toUpperCase(Locale.ROOT);
            case "intValue", "longValue" -> ((Number) base).longValue();
            default -> throw new Unknown();
        };
    }

    private Object call(Object base, String method, Object argument) {
        if (base instanceof Variables && method.equals("getVariable")) {
            return variable(argument);
        }
        if (base instanceof Variables && method.equals("hasVariable")) {
            return variables.get(argument.toString()).map(set -> true).orElseThrow(() -> new Unknown());
        }
        return switch (method) {
            case "get", "prop" -> part(base, argument);
            case "equals" -> base.equals(argument);
            case "equalsIgnoreCase" -> ((String) base).equalsIgnoreCase((String) argument);
            case "startsWith" -> ((String) base).startsWith((String) argument);
            case "endsWith" -> ((String) base).endsWith((String) argument);
            case "concat" -> base + String.valueOf(argument);
            case "containsKey", "hasProp" -> ((Map<?, ?>) base).containsKey(argument);
            case "contains" ->
                base instanceof String text
                        ? text.contains((String) argument)
                        : ((Collection<?>) base).contains(argument);
            case "before" -> ((Date) base).toInstant().isBefore(((Date) argument).toInstant());
            case "after" -> ((Date) base).toInstant().isAfter(((Date) argument).toInstant());
            default -> throw new Unknown();
        };
    }

    private static int sizeOf(Object base) {
        if (base instanceof Map<?, ?> map) {
            return map.size();
        }
        return base instanceof String text ? text.length() : ((Collection<?>) base).size();
    }
}
