package io.staffplan.model;

import org.jspecify.annotations.Nullable;

/**
 * The bond of a task to a predecessor in its project. Lags are elapsed minutes from that one's end to this one's start.
 *
 * @param maxLag null where the task may wait for any time
 */
@PublicApi
public record Link(String task, int minLag, @Nullable Integer maxLag) {
    public static Link after(String task) {
        return new Link(task, 0, null);
    }
}
