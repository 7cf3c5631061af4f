package io.staffplan.solve.internal.shop;

import io.staffplan.solve.internal.Schedule;

/**
 * A schedule in the population, with every task as early as its order allows.
 *
 * @param thrifty whether the search that found it put saving work before shortening the critical path
 */
record Candidate(Schedule schedule, int makespan, boolean thrifty) {}
