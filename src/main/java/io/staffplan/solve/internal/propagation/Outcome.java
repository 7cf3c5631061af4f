package io.staffplan.solve.internal.propagation;

/** Why a tree search ended. */
public enum Outcome {
    /** It has seen the whole tree. */
    EXHAUSTED,
    /** Its branching said so. */
    DONE,
    /** It has used up its dead ends, or the solver's limits. */
    CUT_SHORT
}
