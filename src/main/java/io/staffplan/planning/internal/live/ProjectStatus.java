package io.staffplan.planning.internal.live;

import java.util.Locale;

/** How a project stands in a plan. */
public enum ProjectStatus {
    PLANNED,
    /** It ends after its due date or its deadline. */
    LATE,
    /** It has a task that nobody can do. */
    BLOCKED;

    /** The name used in variables and JSON. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
