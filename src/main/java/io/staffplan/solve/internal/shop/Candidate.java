package io.staffplan.solve.internal.shop;

import io.staffplan.solve.internal.Schedule;

/** A schedule in the population, with every task as early as its order allows. */
record Candidate(Schedule schedule, int makespan) {}
