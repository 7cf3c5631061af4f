package io.staffplan.robust;

import io.staffplan.model.Assignment;
import io.staffplan.model.Plan;
import io.staffplan.model.Problem;
import io.staffplan.model.PublicApi;
import io.staffplan.robust.internal.Placement;
import io.staffplan.solve.SolveOptions;
import io.staffplan.solve.Solver;
import io.staffplan.solve.internal.Instance;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/**
 * Measures and spreads buffers. A task's buffer is the working time by which it can overrun without moving another task
 * or the plan's end. Every method takes a plan that is valid for its problem, and returns one.
 */
@PublicApi
public final class Buffers {
    private static final int[] CURVE_PERCENTS = {0, 2, 5, 10, 15, 20, 30, 40, 50, 75, 100};

    private Buffers() {}

    /** Solves, and buys buffers by the options' method. Without slack, the default method only measures. */
    public static Plan solve(Solver solver, Problem problem, SolveOptions limits, BufferOptions options) {
        if (options.method() == BufferMethod.THREE_STEP) {
            return measure(problem, ThreeSteps.solve(solver, problem, limits, options), options);
        }
        Plan plan = solver.solve(problem, limits);
        return options.slack() == 0 ? measure(problem, plan, options) : spread(problem, plan, options);
    }

    /** The plan as it is, with its buffers and robustness filled in. */
    public static Plan measure(Problem problem, Plan plan, BufferOptions options) {
        return plan.tasks().isEmpty() ? plan : BufferMeasure.apply(new Instance(problem), plan, options);
    }

    /**
     * The plan with the same people in the same order, re-timed so that small delays move nothing. No project turns late
     * or gets later, and no rule is broken by more than before. The slack counts from the plan without its idle time,
     * so spreading twice does not spend it twice.
     */
    public static Plan spread(Problem problem, Plan plan, BufferOptions options) {
        return plan.tasks().isEmpty() ? plan : spread(new Instance(problem), plan, options);
    }

    /** The curve from no slack to twice the length, or to where more slack buys nothing. */
    public static List<TradeOff> tradeOff(Problem problem, Plan plan, BufferOptions options) {
        List<TradeOff> curve = new ArrayList<>();
        Instance instance = new Instance(problem);
        for (int percent : plan.tasks().isEmpty() ? new int[0] : CURVE_PERCENTS) {
            Plan spread = spread(instance, plan, options.withSlack(percent / 100.0));
            long length = Placement.of(instance, spread).planEnd();
            curve.add(new TradeOff(percent / 100.0, length, spread.objective(), spread.robustness()));
        }
        while (curve.size() > 1
                && curve.get(curve.size() - 1).robustness()
                        <= curve.get(curve.size() - 2).robustness()) {
            curve.remove(curve.size() - 1);
        }
        return List.copyOf(curve);
    }

    /** The share of small delays that these measured rows absorb, such as those of one project; 0 for no rows. */
    public static double robustnessOf(Problem problem, Collection<Assignment> rows, BufferOptions options) {
        return BufferMeasure.robustness(rows, options.maxDelayFor(problem));
    }

    private static Plan spread(Instance instance, Plan plan, BufferOptions options) {
        Placement given = Placement.of(instance, plan);
        if (!given.isComplete() || plan.tasks().size() != instance.taskCount) {
            return BufferMeasure.apply(instance, plan, options);
        }
        return BufferMeasure.apply(instance, Spreading.of(given, options).replacing(plan), options);
    }
}
