package io.staffplan.model;

import java.util.Locale;

/** What a solver knows about its result. */
@PublicApi
public enum PlanStatus {
    /** No plan scores better. */
    OPTIMAL,
    /** Every rule holds, apart from what the plan declares. */
    FEASIBLE,
    /** No plan can keep every rule. */
    INFEASIBLE,
    /** No plan was found within the limits, though one may exist. */
    UNKNOWN;

    public boolean hasPlan() {
        return this == OPTIMAL || this == FEASIBLE;
    }

    /** The name used in files. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
