package io.staffplan.camunda;

import io.staffplan.camunda.internal.engine.Plannings;
import io.staffplan.model.BadInputException;
import io.staffplan.model.Plan;
import io.staffplan.model.PublicApi;
import io.staffplan.model.Roster;
import io.staffplan.planning.internal.live.LivePlan;
import io.staffplan.planning.internal.live.Portfolio;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.camunda.bpm.engine.ProcessEngine;
import org.jspecify.annotations.Nullable;

/**
 * One tenant's roster and plan, for the host's own code. Thread-safe. It checks no permissions. A change joins the
 * caller's transaction, and the plan follows a moment later.
 */
@PublicApi
public final class Staffing {
    private final Portfolio portfolio;

    private Staffing(Portfolio portfolio) {
        this.portfolio = portfolio;
    }

    /** For the process instances that have no tenant. The engine must have the plugin. */
    public static Staffing of(ProcessEngine engine) {
        return of(engine, null);
    }

    public static Staffing of(ProcessEngine engine, @Nullable String tenantId) {
        return new Staffing(Plannings.of(engine).portfolio(tenantId));
    }

    public Roster roster() {
        return portfolio.roster();
    }

    /** Applies the change, afresh if another came first. Refuses a malformed result with a {@link BadInputException}. */
    public void updateRoster(UnaryOperator<Roster> change) {
        portfolio.updateRoster(change);
    }

    /** The current plan, in which a project's id is its process instance's. Empty until the first has been admitted. */
    public Optional<Plan> plan() {
        return portfolio.plan().map(LivePlan::plan);
    }

    /** Asks for a run of the solver, and returns at once. */
    public void replan() {
        portfolio.requestReplan();
    }
}
