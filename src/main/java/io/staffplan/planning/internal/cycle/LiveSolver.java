package io.staffplan.planning.internal.cycle;

import io.staffplan.model.Assignment;
import io.staffplan.model.BadInputException;
import io.staffplan.model.Objective;
import io.staffplan.model.Person;
import io.staffplan.model.Plan;
import io.staffplan.model.PlanCheck;
import io.staffplan.model.Problem;
import io.staffplan.model.TaskKey;
import io.staffplan.model.Violation;
import io.staffplan.planning.internal.live.Difference;
import io.staffplan.planning.internal.live.ProjectPlan;
import io.staffplan.planning.internal.live.Settings;
import io.staffplan.planning.internal.live.Settings.Policy;
import io.staffplan.robust.BufferOptions;
import io.staffplan.robust.Buffers;
import io.staffplan.robust.CarryOver;
import io.staffplan.solve.Baseline;
import io.staffplan.solve.SolveOptions;
import io.staffplan.solve.Solver;
import io.staffplan.solve.Solvers;
import io.staffplan.solve.internal.Anchor;
import io.staffplan.solve.internal.IdlePrice;
import io.staffplan.solve.internal.Instance;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs the solver on a live problem, prices what it changes, and buys buffers for the result. */
final class LiveSolver {
    private static final Logger LOG = LoggerFactory.getLogger(LiveSolver.class);

    /** A task that starts a hundred minutes later costs as much as one minute of lateness. */
    private static final double DELAY_COST = 0.01;

    /** Under {@link Policy#SHIFT_ONLY}, changes cost so much that the solver makes only those it must. */
    private static final double PROHIBITIVE = 1e6;

    /** A gain of less than this many minutes is not worth a new plan. */
    private static final int LEAST_GAIN = 60;

    /** With fewer projects there is no queue that time saved today would shorten. */
    private static final int FEWEST_FOR_A_QUEUE = 5;

    private final Settings settings;
    private final Problem problem;
    private final BufferOptions buffers;
    private final Set<TaskKey> deserted;

    /** What one minute of lateness is in the objective's unit. */
    private final double unit;

    LiveSolver(Settings settings, Problem problem, BufferOptions buffers, Set<TaskKey> deserted) {
        this.settings = settings;
        this.problem = problem;
        this.buffers = buffers;
        this.deserted = deserted;
        unit = problem.objective() == Objective.COST
                ? problem.roster().staff().stream()
                                .mapToDouble(Person::hourlyCost)
                                .average()
                                .orElse(0)
                        / 60
                : 1;
    }

    /** The known plan with the same people in the same order, and no task earlier; empty if that cannot be. */
    Optional<CarryOver> shifted(Plan known) {
        return CarryOver.of(problem, known, buffers);
    }

    /** A valid plan with its buffers spread afresh, which gives up idle time beyond the slack. */
    Plan retimed(Plan valid, @Nullable Plan known) {
        return Buffers.spread(problem, valid, buffers.withPrevious(known));
    }

    Plan solved(@Nullable Plan known, Duration time) {
        return solved(known, time, () -> false);
    }

    /** Searches from a plan, which may be out of date, or from nothing. */
    Plan solved(@Nullable Plan known, Duration time, BooleanSupplier cancelled) {
        Plan from = settings.policy() == Policy.FROM_SCRATCH ? null : known;
        SolveOptions options = settings.solving()
                .options(time)
                .baseline(from == null ? null : baselineOf(from))
                .cancelWhen(cancelled)
                .build();
        return retimed(solve(options), from);
    }

    /** Whether a valid plan beats another by enough to pay for its changes. */
    boolean isWorthIt(Plan candidate, Plan present) {
        long spared = excessOf(present) - excessOf(candidate);
        if (spared != 0) {
            return spared > 0;
        }
        long reassigned = Difference.between(present.tasks(), candidate.tasks()).stream()
                .filter(difference -> difference.isReassigned() && !deserted.contains(difference.key()))
                .count();
        double gain = present.objective()
                - candidate.objective()
                - reassigned * reassignCost()
                + idleCostSaved(candidate, present);
        return gain > LEAST_GAIN * unit || (gain >= 0 && endsOf(present) - endsOf(candidate) >= LEAST_GAIN);
    }

    static long excessOf(Plan plan) {
        return plan.violations().stream().mapToLong(Violation::minutes).sum();
    }

    private Plan solve(SolveOptions options) {
        Solver solver = settings.solving().solver();
        if (!solver.name().equals(Solvers.auto().name())) {
            try {
                Plan plan = solver.solve(problem, options);
                if (plan.status().hasPlan()) {
                    return plan;
                }
                LOG.warn("The solver {} found no plan in time, so auto makes this one.", solver.name());
            } catch (BadInputException refusal) {
                LOG.warn(
                        "The solver {} refused the portfolio, so auto plans it. {}",
                        solver.name(),
                        refusal.getMessage());
            }
        }
        return PlanCheck.requireValid(problem, Solvers.auto().solve(problem, options));
    }

    /** Work whose person is away is left out, so that handing it over costs nothing. */
    private Baseline baselineOf(Plan known) {
        boolean rigid = settings.policy() == Policy.SHIFT_ONLY;
        List<Assignment> rows = known.tasks().stream()
                .filter(row -> rigid || !deserted.contains(row.key()))
                .toList();
        double factor = rigid ? PROHIBITIVE : 1;
        return new Baseline(
                new Plan(known.status(), known.objective(), 0, 0, 0, rows, known.parked(), known.violations()),
                reassignCost() * factor,
                DELAY_COST * unit * factor,
                idleCost(known));
    }

    private double reassignCost() {
        return settings.solving().reassignCost().toMinutes() * unit;
    }

    /** For each minute of work. A plan with no lateness is left in peace, and no search leaves it, so none can cycle. */
    private double idleCost(Plan known) {
        boolean pressed = settings.policy() == Policy.BALANCED
                && (problem.objective() == Objective.TARDINESS || problem.objective() == Objective.FLOWTIME)
                && problem.projects().size() >= FEWEST_FOR_A_QUEUE
                && known.objective() > 0;
        return pressed ? settings.solving().idleCost().toMinutes() / 60.0 : 0;
    }

    /** Buffers do not count as idle time, since nobody sits them out. */
    private double idleCostSaved(Plan candidate, Plan present) {
        IdlePrice price = new IdlePrice(idleCost(present));
        if (price.perMinute() == 0) {
            return 0;
        }
        Instance instance = new Instance(problem);
        ToDoubleFunction<Plan> cost = plan -> price.of(
                instance, Anchor.of(instance, new Baseline(Buffers.spread(problem, plan, buffers.withSlack(0)), 0, 0)));
        return cost.applyAsDouble(present) - cost.applyAsDouble(candidate);
    }

    private long endsOf(Plan plan) {
        return ProjectPlan.split(problem, plan).values().stream()
                .map(ProjectPlan::end)
                .filter(Objects::nonNull)
                .mapToLong(end -> Duration.between(problem.start(), end).toMinutes())
                .sum();
    }
}
