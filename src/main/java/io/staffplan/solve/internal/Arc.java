package io.staffplan.solve.internal;

import io.staffplan.model.internal.WorkingTime;

/**
 * A precedence, seen from one of its two tasks.
 *
 * @param task the task at the other end
 * @param maxLag {@link WorkingTime#NEVER} if there is none
 */
public record Arc(int task, int minLag, int maxLag) {
    public boolean hasMaxLag() {
        return maxLag < WorkingTime.NEVER;
    }
}
