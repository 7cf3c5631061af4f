package io.staffplan.planning.internal.live;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Hears what this node does, for metrics. It is called on the planning thread, and should return quickly. */
public interface PlanningObserver {
    /** A version has been committed, this long after the work on it began. */
    default void published(@Nullable String tenantId, LivePlan plan, Duration took) {}

    /** A pass has failed, and will be tried again. */
    default void failed(@Nullable String tenantId, RuntimeException failure) {}
}
