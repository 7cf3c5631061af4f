package io.staffplan.solve.internal.cpsat;

import io.staffplan.model.internal.WorkingTime;
import io.staffplan.solve.internal.Instance;
import io.staffplan.solve.internal.Schedule;
import io.staffplan.solve.internal.Search;
import io.staffplan.solve.internal.dispatch.GifflerThompson;
import io.staffplan.solve.internal.dispatch.Rule;

/**
 * Solves models over a growing horizon. A model holds calendars only up to its horizon, so what it proves holds only for
 * the schedules that end by then. The others are ruled out by their cost, or by a relaxed model that leaves time open
 * past the horizon; failing both, the horizon doubles.
 */
final class Rounds {
    private static final int MOST_DOUBLINGS = 6;
    /** Each day becomes some clauses and literals in each of CP-SAT's workers. */
    private static final long MOST_CALENDAR_DAYS = 2_000_000;

    private final Instance instance;
    private final Search search;
    private final Earliest earliest;
    private final NativeSolver solver;

    Rounds(Instance instance, Search search) {
        this.instance = instance;
        this.search = search;
        earliest = new Earliest(instance);
        solver = new NativeSolver(instance, search);
    }

    void run() {
        if (!earliest.isPossible()) {
            search.exhausted();
            return;
        }
        for (Rule rule : Rule.values()) {
            if (search.best() == null || !solver.isSpent()) {
                GifflerThompson.schedule(instance, rule, search).ifPresent(search::offer);
            }
        }
        search.raiseBound(earliest.leastObjective());
        boolean bestEffort = search.options().bestEffort();
        // With calendars, CP-SAT mends a schedule that misses dates far sooner than it finds one from nothing.
        if (excess() > 0 && (bestEffort || earliest.hasCalendars()) && !solver.isSpent()) {
            Goal goal = new Goal(excess(), true, Double.POSITIVE_INFINITY);
            solve(new Windows(instance, earliest, goal, firstHorizon(), false), goal, 0.6);
        }
        int horizon = firstHorizon();
        for (int round = 0; round <= MOST_DOUBLINGS && !solver.isSpent() && !settles(horizon); round++) {
            horizon = Math.min(WorkingTime.NEVER - 1, 2 * horizon);
        }
    }

    /** Whether a longer horizon has nothing more to give. */
    private boolean settles(int horizon) {
        Goal goal = goal();
        Windows windows = new Windows(instance, earliest, goal, horizon, false);
        NativeSolver.Outcome within = solve(windows, goal, 1);
        double beyond = windows.leastCostBeyond();
        if (within.finished() && beyond < within.bound() && !solver.isSpent()) {
            Goal sharper = goal();
            beyond = Math.max(
                    beyond,
                    solve(new Windows(instance, earliest, sharper, horizon, true), sharper, 0.5)
                            .bound());
        }
        double bound = Math.min(within.bound(), beyond);
        if (goal.allowance() == 0 && search.anchor() == null && Double.isFinite(bound)) {
            search.raiseBound(bound);
        } else if (Double.isInfinite(bound) && excess() > 0) {
            search.exhausted();
        }
        return !within.finished() || beyond >= within.bound();
    }

    private NativeSolver.Outcome solve(Windows windows, Goal goal, double share) {
        if (windows.isEmpty()) {
            return NativeSolver.Outcome.INFEASIBLE;
        }
        long days = windows.calendarDays();
        if (days > MOST_CALENDAR_DAYS) {
            if (solver.hasRun()) {
                return NativeSolver.Outcome.UNKNOWN;
            }
            throw CpSat.refusal(
                    "takes at most " + MOST_CALENDAR_DAYS + " days of calendar over all pairs of a task and a person,"
                            + " and the problem has " + days,
                    "Use the solver auto.");
        }
        Search.Found best = search.best();
        boolean hintIsSolution = best != null && excess() <= goal.allowance();
        Schedule guide = best == null ? new Schedule(new int[instance.taskCount], earliest.start) : best.schedule();
        return ScheduleModel.build(instance, windows, goal, guide, search)
                .map(model -> solver.solve(model, windows, hintIsSolution, share))
                .orElse(NativeSolver.Outcome.UNKNOWN);
    }

    private Goal goal() {
        Search.Found best = search.best();
        long allowance = search.options().bestEffort() ? excess() : 0;
        double ceiling = best == null || excess() > allowance
                ? Double.POSITIVE_INFINITY
                : best.score().objective() + best.score().changeCost();
        return new Goal(allowance, false, ceiling);
    }

    private long excess() {
        Search.Found best = search.best();
        return best == null ? WorkingTime.NEVER : best.score().excess();
    }

    /** Room for the best schedule so far and a quarter more; without calendars, for every schedule that matters. */
    private int firstHorizon() {
        long end = earliest.lastFixedMinute();
        if (!earliest.hasCalendars()) {
            return (int) Math.min(WorkingTime.NEVER - 1, end + earliest.serialLength());
        }
        Search.Found best = search.best();
        for (int task = 0; best != null && task < instance.taskCount; task++) {
            end = Math.max(end, best.schedule().end(instance, task));
        }
        return (int) Math.min(WorkingTime.NEVER - 1, end + end / 4 + Windows.DAY);
    }
}
