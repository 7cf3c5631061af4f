package io.staffplan.planning.internal.advice;

import io.staffplan.model.Plan;
import io.staffplan.model.Problem;
import io.staffplan.robust.BufferOptions;
import io.staffplan.robust.Buffers;
import io.staffplan.solve.Baseline;
import io.staffplan.solve.SolveOptions;
import io.staffplan.solve.Solver;

/** Plans a changed problem as the live planner would: from the current plan, and with a plan whatever happens. */
public interface Replanner {
    Plan replan(Problem changed, Plan current);

    /**
     * A replanner that pays for each reassignment, and keeps the starts that people know.
     *
     * @param reassignCost in the unit of the objective
     */
    static Replanner of(Solver solver, SolveOptions limits, double reassignCost, double slack) {
        return (changed, current) -> {
            SolveOptions options = limits.toBuilder()
                    .bestEffort(true)
                    .baseline(new Baseline(current, reassignCost, 0))
                    .build();
            return Buffers.spread(
                    changed,
                    solver.solve(changed, options),
                    BufferOptions.live(slack).withPrevious(current));
        };
    }
}
