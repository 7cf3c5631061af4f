package io.staffplan.solve.internal.cpsat;

/**
 * What one model asks for.
 *
 * @param allowance the minutes of {@linkplain Score#excess() excess} that a schedule may have
 * @param leastExcess whether the excess is minimised, rather than the objective
 * @param ceiling no schedule that costs more is of interest; infinite if all are
 */
record Goal(long allowance, boolean leastExcess, double ceiling) {}
