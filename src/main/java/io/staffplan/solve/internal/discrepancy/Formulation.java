package io.staffplan.solve.internal.discrepancy;

import java.util.List;

/**
 * A search tree, standing at one of its nodes.
 *
 * @param <C> the assignment of a value to a variable
 */
interface Formulation<C> {
    boolean isSolved();

    /** The values of the variable with the lowest support, highest support first. */
    List<C> choices();

    /** Goes down to a child, and says whether it is consistent. Either way, {@link #retract} comes back. */
    boolean assign(C choice);

    void retract();

    /** The times at a solved node. */
    int[] times();
}
