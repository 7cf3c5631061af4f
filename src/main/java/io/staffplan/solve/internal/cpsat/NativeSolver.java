package io.staffplan.solve.internal.cpsat;

import com.google.ortools.Loader;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverSolutionCallback;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.SatParameters;
import io.staffplan.solve.SolveOptions;
import io.staffplan.solve.internal.Instance;
import io.staffplan.solve.internal.Schedule;
import io.staffplan.solve.internal.Search;
import io.staffplan.solve.internal.dispatch.Frontier;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Runs CP-SAT on one model after another, within the limits of one search. */
final class NativeSolver {
    /** An iteration is this much of CP-SAT's deterministic time, whose unit is roughly a second. */
    private static final double TIME_PER_ITERATION = 1e-4;

    /** From this many days of calendar on, a search of the whole model gets nowhere, and only its parts are searched. */
    private static final long LARGE_CALENDAR_DAYS = 100_000;
    /** CP-SAT looks at the clock less often the larger the model is, so it is told to stop this much sooner. */
    private static final double OVERRUN_SECONDS_PER_CALENDAR_DAY = 1e-6;
    /** Up to here, one thread is best spent on the proof. */
    private static final int FEW_TASKS = 50;

    private static final long POLL_NANOS = TimeUnit.MILLISECONDS.toNanos(2);

    private final Instance instance;
    private final Search search;
    private long iterations;

    /**
     * The end of one run.
     *
     * @param bound nothing in the model costs less; infinite if it has no solution
     */
    record Outcome(boolean finished, double bound) {
        static final Outcome INFEASIBLE = new Outcome(true, Double.POSITIVE_INFINITY);
        static final Outcome UNKNOWN = new Outcome(false, 0);
    }

    NativeSolver(Instance instance, Search search) {
        this.instance = instance;
        this.search = search;
    }

    static void load() {
        Loader.loadNativeLibraries();
    }

    boolean hasRun() {
        return iterations > 0;
    }

    boolean isSpent() {
        return search.shouldStop(iterations);
    }

    /** Uses at most a share of what is left of the limits. A relaxed model's solutions are not offered. */
    Outcome solve(ScheduleModel model, Windows windows, boolean hintIsSolution, double share) {
        CpSolver solver = new CpSolver();
        tune(solver.getParameters(), hintIsSolution, windows.calendarDays());
        limit(solver.getParameters(), share, windows.calendarDays());
        Offers offers = new Offers(model, !windows.isOpen());
        CpSolverStatus status = await(solver, () -> solver.solve(model.cp(), offers));
        offers.rethrow();
        iterations += 1 + (long) (solver.response().getDeterministicTime() / TIME_PER_ITERATION);
        return switch (status) {
            case OPTIMAL, FEASIBLE ->
                new Outcome(status == CpSolverStatus.OPTIMAL, model.unscaled(solver.bestObjectiveBound()));
            case INFEASIBLE -> Outcome.INFEASIBLE;
            case UNKNOWN -> Outcome.UNKNOWN;
            default -> throw new IllegalStateException("CP-SAT refused the model: " + solver.getSolutionInfo());
        };
    }

    private void tune(SatParameters.Builder parameters, boolean hintIsSolution, long calendarDays) {
        int threads = search.options().threads();
        parameters
                .setNumWorkers(threads)
                .setRandomSeed(search.random(0).nextInt(Integer.MAX_VALUE))
                .setCatchSigintSignal(false)
                // A single worker would otherwise never search neighbourhoods.
                .setInterleaveSearch(threads == 1 && instance.taskCount > FEW_TASKS)
                .setUseLnsOnly(calendarDays > LARGE_CALENDAR_DAYS && hintIsSolution);
        if (calendarDays > 0) {
            // Probing the lengths' Booleans takes seconds, and removes next to none of them.
            parameters
                    .setCpModelPresolve(calendarDays <= LARGE_CALENDAR_DAYS)
                    .setCpModelProbingLevel(0)
                    .setMaxPresolveIterations(1)
                    .setSymmetryLevel(0)
                    .setFindBigLinearOverlap(false);
        }
    }

    private void limit(SatParameters.Builder parameters, double share, long calendarDays) {
        SolveOptions options = search.options();
        double overrun = OVERRUN_SECONDS_PER_CALENDAR_DAY * calendarDays;
        search.timeLeft()
                .ifPresent(left -> parameters.setMaxTimeInSeconds(Math.max(0, share * left.toNanos() / 1e9 - overrun)));
        options.iterations()
                .ifPresent(
                        most -> parameters.setMaxDeterministicTime(share * (most - iterations) * TIME_PER_ITERATION));
    }

    /** Native code sees no interrupt and no cancellation, so it gets its own thread while this one watches. */
    private CpSolverStatus await(CpSolver solver, Supplier<CpSolverStatus> solving) {
        CompletableFuture<CpSolverStatus> result = CompletableFuture.supplyAsync(solving, work -> {
            Thread thread = new Thread(work, "staffplan-cp-sat");
            thread.setDaemon(true);
            thread.start();
        });
        while (!result.isDone()) {
            if (isSpent()) {
                solver.stopSearch();
            }
            LockSupport.parkNanos(POLL_NANOS);
        }
        return result.join();
    }

    private final class Offers extends CpSolverSolutionCallback {
        private final ScheduleModel model;
        private final boolean wanted;
        private volatile @Nullable RuntimeException failure;

        Offers(ScheduleModel model, boolean wanted) {
            this.model = model;
            this.wanted = wanted;
        }

        @Override
        public void onSolutionCallback() {
            // An exception must not unwind through native code.
            try {
                if (wanted && !(search.isOptimal() && isSpent())) {
                    Schedule schedule = model.read(this);
                    search.offer(Frontier.shiftedLeft(instance, schedule));
                    search.offer(schedule);
                }
            } catch (RuntimeException cause) {
                failure = cause;
                search.stop();
            }
        }

        void rethrow() {
            RuntimeException cause = failure;
            if (cause != null) {
                throw cause;
            }
        }
    }
}
