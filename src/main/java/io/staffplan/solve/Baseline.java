package io.staffplan.solve;

import io.staffplan.model.Plan;
import io.staffplan.model.PublicApi;

/**
 * A plan to start from, and what it costs to depart from it, in the unit of the objective. The plan may be out of date:
 * rows that no longer fit are mended or ignored.
 *
 * @param reassignCost for each task that goes to another person
 * @param delayCost for each elapsed minute by which a task starts later; as much again for each week that its project
 *     is already overdue
 * @param idleCost for each minute of work that is put off past the next few days, when somebody could be doing it now;
 *     only the solver {@code auto} seeks to lower it
 */
@PublicApi
public record Baseline(Plan plan, double reassignCost, double delayCost, double idleCost) {
    /** Without a cost for idle time. */
    public Baseline(Plan plan, double reassignCost, double delayCost) {
        this(plan, reassignCost, delayCost, 0);
    }
}
