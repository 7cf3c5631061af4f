package io.staffplan.solve.internal.propagation;

/** Steers a depth-first search. */
public interface Branching {
    /** Nothing more is to be found below this node. */
    int DEAD_END = -1;
    /** The search ends at this node. */
    int DONE = -2;

    /** The open literal to try first at the present node, or one of the two constants. */
    int next();
}
