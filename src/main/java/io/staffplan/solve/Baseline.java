package io.staffplan.solve;

import io.staffplan.model.Plan;
import io.staffplan.model.PublicApi;

/**
 * A plan to start from, and what it costs to depart from it, in the unit of the objective. The plan may be out of date:
 * rows that no longer fit are mended or ignored.
 *
 * @param reassignCost for each task that goes to another person
 * @param delayCost for each elapsed minute by which a task starts later
 */
@PublicApi
public record Baseline(Plan plan, double reassignCost, double delayCost) {}
