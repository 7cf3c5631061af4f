package io.staffplan.planning.internal.cycle;

import io.staffplan.model.Plan;
import io.staffplan.model.Problem;
import io.staffplan.model.internal.Faults;
import io.staffplan.planning.internal.live.LivePlan;
import io.staffplan.planning.internal.live.Remark;
import io.staffplan.planning.internal.live.Response;
import io.staffplan.planning.internal.live.Settings;
import io.staffplan.planning.internal.live.Settings.Policy;
import io.staffplan.planning.internal.state.MappedProject;
import io.staffplan.planning.internal.storage.Plans.Owed;
import io.staffplan.planning.internal.storage.Storage;
import io.staffplan.robust.BufferOptions;
import io.staffplan.robust.CarryOver;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Function;

/**
 * Keeps one portfolio's plan true. It keeps nothing that another node needs, so any may make the next call; on one node, {@link
 * #answer} and {@link #improve} must not overlap. Neither may be called within a transaction.
 */
public final class Cycle {
    private static final List<Remark> FOUND_BETTER = List.of(new Remark(null, "The solver found a better plan."));

    private final Storage storage;
    private final Workflow workflow;
    private final Settings settings;
    private final Publisher publisher;
    private final BiConsumer<LivePlan, Duration> published;

    private final Forecasting forecasting;

    /** The listener hears of each version once it is committed, with the time that it took. */
    public Cycle(Storage storage, Workflow workflow, Settings settings, BiConsumer<LivePlan, Duration> published) {
        this.storage = storage;
        this.workflow = workflow;
        this.settings = settings;
        this.published = published;
        publisher = new Publisher(storage, workflow, settings);
        forecasting = new Forecasting(storage, new Advisor(storage, workflow, settings), publisher);
    }

    /** The portfolio as it is now. */
    public Problem problem() {
        return Look.at(storage, workflow, settings).situation().problem();
    }

    /**
     * Fits a project that is not committed yet into the last committed plan. It locks and stores nothing.
     *
     * @throws BadInputException if the project is malformed
     */
    public Outcome fit(Function<Problem, MappedProject> mapping) {
        LivePlan previous = storage.plans().current().orElse(null);
        Problem empty = Look.emptyProblem(storage, workflow, settings);
        MappedProject project = mapping.apply(empty);
        Faults faults = new Faults();
        faults.addAll(empty.withProjects(List.of(project.project())).faults());
        faults.throwIfAny("The project");
        List<Situation.Part> parts = new ArrayList<>(Look.partsOf(previous, id -> !id.equals(project.id())));
        parts.add(new DecidedProjects(empty.roster(), storage.decisions()).partOf(project));
        WorkInProgress.Overlay overlay =
                WorkInProgress.overlay(Situation.of(empty, parts, List.of()), previous, settings);
        Situation situation = overlay.situation();
        Plan plan = new LiveSolver(
                        settings, situation.problem(), BufferOptions.live(settings.slack()), overlay.deserted())
                .solved(
                        previous == null ? null : previous.plan(),
                        settings.solving().admitTime());
        return Outcome.of(situation.published(null, plan, Response.ADMITTED, List.of(), empty.start()), project.id())
                .orElseThrow();
    }

    /** Looks at the portfolio, and answers what has changed. False if that is left to another node. */
    public boolean answer() {
        long began = System.nanoTime();
        if (storage.requests().waiting().isEmpty()) {
            // Most such looks find nothing, and then not even a lease is written.
            Look look = Look.at(storage, workflow, settings);
            return (look.causes().isEmpty() && look.unassigned().isEmpty()) || withLease(() -> answer(look, began));
        }
        return withLease(() -> answer(Look.at(storage, workflow, settings), began));
    }

    /**
     * Does the work that is owed to the current version, until it is done or the caller is needed elsewhere. False if
     * that is left to another node.
     */
    public boolean improve(BooleanSupplier isNeededElsewhere) {
        return storage.plans().owed() == Owed.NOTHING || withLease(() -> payOwed(isNeededElsewhere));
    }

    private boolean withLease(BooleanSupplier work) {
        if (!storage.lease().hold()) {
            return false;
        }
        try {
            return work.getAsBoolean();
        } finally {
            storage.lease().release();
        }
    }

    private boolean answer(Look look, long began) {
        List<Remark> causes = look.causes();
        if (causes.isEmpty()) {
            return workflow.inTransaction(() -> {
                storage.requests().dismiss(look.requests());
                look.unassigned().forEach(project -> workflow.enact(project, false));
                return true;
            });
        }
        Answer answer = Answer.to(look, solverFor(look), settings);
        boolean mayImprove = answer.response() != Response.ABSORBED
                || look.changes().frees()
                || storage.plans().owed() == Owed.IMPROVEMENT;
        LivePlan next =
                look.situation().published(look.previous(), answer.plan(), answer.response(), causes, workflow.now());
        Owed least = settings.forecast() ? Owed.FORECAST : Owed.NOTHING;
        Owed owed = mayImprove && isImprovable(answer.plan()) ? Owed.IMPROVEMENT : least;
        return tell(
                publisher.publish(
                        look.previous(),
                        next,
                        owed,
                        look.requests(),
                        look.changes().finished()),
                next,
                began);
    }

    private boolean payOwed(BooleanSupplier isNeededElsewhere) {
        LivePlan from = storage.plans().current().orElseThrow();
        Owed left = Owed.NOTHING;
        if (storage.plans().owed() == Owed.IMPROVEMENT) {
            Interruption interruption =
                    new Interruption(storage.lease(), settings.operation().leaseTime(), isNeededElsewhere);
            if (!search(from, interruption)) {
                return false;
            }
            boolean moved = !storage.plans().current().orElseThrow().tasks().equals(from.tasks());
            left = interruption.happened() || moved ? Owed.IMPROVEMENT : Owed.NOTHING;
        }
        return settings.forecast()
                ? forecasting.refresh(left, isNeededElsewhere)
                : storage.plans().owe(left);
    }

    private boolean isImprovable(Plan plan) {
        return settings.policy() == Policy.BALANCED
                && !settings.solving().improveTime().isZero()
                && (plan.objective() > plan.lowerBound() || LiveSolver.excessOf(plan) > 0);
    }

    private boolean search(LivePlan from, Interruption interruption) {
        long began = System.nanoTime();
        LiveSolver solver = new LiveSolver(settings, from.problem(), BufferOptions.live(settings.slack()), Set.of());
        Plan found = solver.solved(from.plan(), settings.solving().improveTime(), interruption);
        if (!solver.isWorthIt(found, from.plan())) {
            return true;
        }
        // The state may have moved. What changed is answered first, and the result is then carried over to it.
        Look look = Look.at(storage, workflow, settings);
        if (!answer(look, System.nanoTime())) {
            return false;
        }
        LivePlan current = storage.plans().current().orElseThrow();
        LiveSolver now = solverFor(look);
        Plan carried = now.shifted(found)
                .map(CarryOver::plan)
                .orElseGet(() -> now.solved(found, settings.solving().admitTime()));
        carried = now.retimed(carried, current.plan());
        Plan present = now.shifted(current.plan()).map(CarryOver::plan).orElse(current.plan());
        if (!now.isWorthIt(carried, present)) {
            return true;
        }
        LivePlan next = look.situation().published(current, carried, Response.IMPROVED, FOUND_BETTER, workflow.now());
        return tell(publisher.publish(current, next, Owed.IMPROVEMENT, List.of(), List.of()), next, began);
    }

    private LiveSolver solverFor(Look look) {
        return new LiveSolver(settings, look.situation().problem(), look.buffers(), look.deserted());
    }

    private boolean tell(boolean committed, LivePlan plan, long began) {
        if (committed) {
            published.accept(plan, Duration.ofNanos(System.nanoTime() - began));
        }
        return committed;
    }
}
