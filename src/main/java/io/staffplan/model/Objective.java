package io.staffplan.model;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** What a plan minimises. Minutes are elapsed minutes, and a project ends with its last task. */
@PublicApi
public enum Objective {
    /** The sum of {@code lateWeight} times minutes past the due date. */
    TARDINESS,
    /** Tardiness, plus {@code earlyWeight} times minutes before the due date. */
    EARLINESS_TARDINESS,
    /** The sum of {@code lateWeight} times minutes from release to end. */
    FLOWTIME,
    /** Minutes from the problem's start to the last end. */
    MAKESPAN,
    /** The sum of {@code hourlyCost} times hours worked. */
    COST;

    /** The name used in files, flags and settings. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public static Optional<Objective> byId(String id) {
        return Stream.of(values())
                .filter(objective -> objective.id().equalsIgnoreCase(id))
                .findFirst();
    }

    public static List<String> ids() {
        return Stream.of(values()).map(Objective::id).toList();
    }
}
