package io.staffplan.planning.internal.advice;

import io.staffplan.solve.internal.Instance;

/**
 * The last thing that a task waits for before it can start.
 *
 * @param task the task that it waits for, by its number; {@link Instance#NONE} for the other causes
 * @param until the minute at which this wait is over
 */
record Hold(Cause cause, int task, int until) {
    enum Cause {
        UNDER_WAY,
        PIN,
        NOTHING,
        RELEASE,
        PREDECESSOR,
        PERSON,
        POOL
    }
}
