package io.staffplan.planning.internal.live;

import io.staffplan.model.BadInputException;
import io.staffplan.model.Objective;
import io.staffplan.planning.StaffplanSettings;
import io.staffplan.solve.SolveOptions;
import io.staffplan.solve.Solver;
import java.time.Duration;
import java.time.ZoneId;
import java.util.Set;

/**
 * The settings, checked and typed. {@link StaffplanSettings} says what each means.
 *
 * @param defaultWork in working minutes
 * @param slack a share, such as 0.1
 */
public record Settings(
        Set<String> processes,
        int defaultWork,
        boolean measuredDurations,
        ZoneId zone,
        Objective objective,
        AssignMode assign,
        AssignMode assignListed,
        Duration frozenWindow,
        double slack,
        Duration incidentTime,
        Policy policy,
        boolean forecast,
        Solving solving,
        Operation operation,
        String plannerGroup) {

    /** When a task gets its planned assignee. */
    public enum AssignMode {
        AT_ONCE,
        FROZEN_WINDOW,
        NEVER
    }

    /** How changes are answered. */
    public enum Policy {
        /** The smallest response that keeps the plan good. */
        BALANCED,
        /** Planned tasks keep their people and their order for as long as they can. */
        SHIFT_ONLY,
        /** Every change is solved afresh, with no regard for the plan before. */
        FROM_SCRATCH
    }

    /** How the solver is run. */
    public record Solving(
            Solver solver,
            int threads,
            long seed,
            long iterations,
            Duration admitTime,
            Duration replanTime,
            Duration improveTime,
            Duration reassignCost,
            Duration idleCost) {

        /** Options for a best-effort search of this length, or of the set number of iterations. */
        public SolveOptions.Builder options(Duration time) {
            SolveOptions.Builder options =
                    SolveOptions.builder().threads(threads).seed(seed).bestEffort(true);
            return iterations > 0 ? options.iterations(iterations) : options.timeLimit(time);
        }
    }

    /** How the worker is run, and what it keeps. */
    public record Operation(
            boolean worker, Duration pollInterval, Duration leaseTime, Duration retention, int retainedVersions) {}

    /** Refuses bad settings with one {@link BadInputException} that lists them all. */
    public static Settings of(StaffplanSettings given) {
        return new SettingsReader(given).read();
    }
}
