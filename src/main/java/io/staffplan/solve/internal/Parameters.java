package io.staffplan.solve.internal;

import io.staffplan.model.internal.Faults;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

/** Reads a method's parameters. A bad value gives the default until {@link #requireValid} reports them all. */
public final class Parameters {
    private final Map<String, String> given;
    private final Faults faults = new Faults();

    public Parameters(Search search) {
        given = search.options().parameters();
    }

    /** A whole number of at least {@code least}. */
    public int whole(String name, int least, int byDefault) {
        String text = given.get(name);
        if (text == null) {
            return byDefault;
        }
        if (text.matches("\\d{1,9}") && Integer.parseInt(text) >= least) {
            return Integer.parseInt(text);
        }
        faults.add(
                "parameter " + name,
                text,
                "is not a whole number from " + least + " to 999999999",
                "Use a number such as " + Math.max(least, byDefault) + ".");
        return byDefault;
    }

    /** A constant of an enum, written in lower case with hyphens. */
    public <E extends Enum<E>> E choice(String name, E byDefault) {
        String text = given.get(name);
        if (text == null) {
            return byDefault;
        }
        Map<String, E> choices = new LinkedHashMap<>();
        for (E choice : byDefault.getDeclaringClass().getEnumConstants()) {
            choices.put(choice.name().toLowerCase(Locale.ROOT).replace('_', '-'), choice);
        }
        E chosen = choices.get(text.toLowerCase(Locale.ROOT).replace('_', '-'));
        if (chosen == null) {
            faults.unknown("parameter " + name, text, "choice", choices.keySet());
            return byDefault;
        }
        return chosen;
    }

    public void requireValid() {
        faults.throwIfAny("The request");
    }
}
