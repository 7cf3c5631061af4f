package io.staffplan.solve.internal.propagation;

/** A constraint other than a lag. The network calls it whenever the lags are at rest. */
interface Propagator {
    /** Narrows the network, and returns false at a dead end. */
    boolean propagate();

    /** The network has gone back to where it had chosen this many literals. */
    default void undo(int chosenCount) {}
}
