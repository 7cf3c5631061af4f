package io.staffplan.solve;

import io.staffplan.model.Plan;
import io.staffplan.model.PlanCheck;
import io.staffplan.model.Problem;
import io.staffplan.model.PublicApi;

/** A way of planning. Solvers keep no state between calls, and may be shared by threads. */
@PublicApi
public interface Solver {
    /** The name used in flags and settings. */
    String name();

    /**
     * Returns the best plan found within the limits, passed by {@link PlanCheck}, or a status that says why there is none.
     *
     * @throws BadInputException if the problem is malformed, or has a feature that this solver cannot handle
     */
    Plan solve(Problem problem, SolveOptions options);
}
