package io.staffplan.app.bench;

import io.staffplan.format.internal.export.PlanCsv;
import io.staffplan.model.BadInputException;
import io.staffplan.model.Plan;
import io.staffplan.model.Problem;
import io.staffplan.solve.SolveOptions;
import java.time.Duration;
import java.util.List;

/** One solver on one instance with one seed. */
record Run(Case instance, Contender contender, long seed) {
    static final List<String> KEY_COLUMNS =
            List.of("set", "instance", "solver", "time_limit_ms", "iterations", "threads", "seed");

    /** What tells this run from all others, as the CSV has it. */
    List<String> key() {
        SolveOptions options = contender.options();
        return List.of(
                PlanCsv.text(instance.set()).strip(),
                PlanCsv.text(instance.name()),
                PlanCsv.text(contender.spec()).strip(),
                options.timeLimit()
                        .map(limit -> String.valueOf(limit.toMillis()))
                        .orElse(""),
                options.iterations().isPresent()
                        ? String.valueOf(options.iterations().getAsLong())
                        : "",
                String.valueOf(options.threads()),
                String.valueOf(seed));
    }

    /** Times the solver from outside, and checks its plan again. A solver that fails does not end the benchmark. */
    Outcome perform() {
        Problem problem = instance.problem();
        SolveOptions options = contender.options().toBuilder().seed(seed).build();
        long started = System.nanoTime();
        try {
            Plan plan = contender.solver().solve(problem, options);
            return Outcome.of(problem, plan, millisSince(started));
        } catch (BadInputException refusal) {
            return Outcome.without(
                    Outcome.REFUSED,
                    millisSince(started),
                    refusal.faults().get(0).reason());
        } catch (RuntimeException failure) {
            return Outcome.without(Outcome.FAILED, millisSince(started), failure.toString());
        }
    }

    private static long millisSince(long nanos) {
        return Duration.ofNanos(System.nanoTime() - nanos).toMillis();
    }
}
