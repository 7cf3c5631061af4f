package io.staffplan.solve.internal;

import java.util.Set;

/** The idea of a solver, without the validation before it and the check after it. Stateless. */
public interface Method {
    /** The features that it honours. A problem with any other is refused. */
    Set<Feature> features();

    /** The names of its parameters. Any other is refused. */
    default Set<String> parameters() {
        return Set.of();
    }

    /** Offers schedules and bounds to the search until it says stop, or until there is nothing left to try. */
    void run(Instance instance, Search search);
}
