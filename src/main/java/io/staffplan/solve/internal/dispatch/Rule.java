package io.staffplan.solve.internal.dispatch;

import io.staffplan.model.Objective;

/** The priority rules of Wagener and Chevalaz (2023), Table 2, and one for due dates. */
public enum Rule {
    RANDOM,
    /** The task that has been ready the longest. */
    FCFS,
    /** The project with the least work in all. */
    SPT,
    /** The shortest task. */
    SPT_OP,
    /** The project with the most work in all. */
    LPT,
    /** The project with the least work remaining. */
    LWKR,
    /** The project with the most work remaining. */
    MWKR,
    /** The project with the earliest due date or deadline. */
    EDD;

    public static final String PARAMETER = "rule";

    public static Rule bestFor(Objective objective) {
        return switch (objective) {
            case MAKESPAN -> MWKR;
            case FLOWTIME -> LWKR;
            case TARDINESS, EARLINESS_TARDINESS, COST -> EDD;
        };
    }
}
