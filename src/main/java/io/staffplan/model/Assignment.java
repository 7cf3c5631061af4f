package io.staffplan.model;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One row of a plan.
 *
 * @param operator the member of the task's pool, from 0; null for a task without a pool
 * @param buffer the working minutes by which the task can overrun without moving anything else
 */
@PublicApi
public record Assignment(
        TaskKey key, String assignee, @Nullable Integer operator, Instant start, Instant end, int buffer) {
    public Assignment withBuffer(int minutes) {
        return new Assignment(key, assignee, operator, start, end, minutes);
    }
}
