package io.staffplan.planning.internal.live;

import java.util.Locale;

/** How a version came about. */
public enum Response {
    /** A new project was fitted in. */
    ADMITTED,
    /** The solver found a better plan for the same work. */
    IMPROVED,
    /** No other task had to move. */
    ABSORBED,
    /** Tasks shifted, with the same people in the same order. */
    REPAIRED,
    /** The solver ran from the plan before, and paid for each change. */
    REPLANNED;

    /** The name used in JSON and in tables. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public static Response byId(String id) {
        return valueOf(id.toUpperCase(Locale.ROOT));
    }
}
