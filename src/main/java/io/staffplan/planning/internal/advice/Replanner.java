package io.staffplan.planning.internal.advice;

import io.staffplan.model.Plan;
import io.staffplan.model.Problem;

/** Plans a changed problem as the live planner would: from the current plan, and with a plan whatever happens. */
public interface Replanner {
    Plan replan(Problem changed, Plan current);
}
