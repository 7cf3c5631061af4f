package io.staffplan.planning.internal.live;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The planning of one process engine. Thread-safe. */
public interface Planning {
    Settings settings();

    /** The portfolio of a tenant, or of the instances that have none. It need not exist yet. */
    Portfolio portfolio(@Nullable String tenantId);

    /** Every portfolio that has a roster or a plan. */
    List<Portfolio> portfolios();

    /**
     * Does on the calling thread what the worker and the job executor would: looks at every portfolio, answers what
     * changed, improves the plan and writes it back. For engines whose worker is off; not for use inside a command.
     */
    void planNow();

    /** Tells the observer of everything that this node does from now on. */
    void observe(PlanningObserver observer);

    WorkerStatus status();
}
