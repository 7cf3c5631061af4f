package io.staffplan.app.cli;

import io.staffplan.format.Durations;
import io.staffplan.format.internal.text.Values;
import io.staffplan.model.BadInputException;
import io.staffplan.model.internal.Faults;
import io.staffplan.solve.SolveOptions;
import io.staffplan.solve.Solver;
import io.staffplan.solve.Solvers;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The arguments that choose a solver and limit its search. */
final class SearchArguments {
    @Option(
            names = "--solver",
            paramLabel = "NAME",
            completionCandidates = SolverNames.class,
            description = "One of ${COMPLETION-CANDIDATES}. Default: auto.")
    private String solver = "auto";

    @Option(
            names = {"-p", "--param"},
            paramLabel = "NAME=VALUE",
            description = "A parameter of that solver. May be repeated.")
    private Map<String, String> parameters = new LinkedHashMap<>();

    @Option(
            names = "--time-limit",
            paramLabel = "TIME",
            description = "Such as 500ms or 2m. Default: 10s, or none with --iterations.")
    private @Nullable String timeLimit;

    @Option(
            names = "--iterations",
            paramLabel = "N",
            description = "Steps for each thread. With one thread, a seed always gives the same plan.")
    private @Nullable Long iterations;

    @Option(names = "--threads", paramLabel = "N", description = "Default: one for each core, or 1 with --iterations.")
    private @Nullable Integer threads;

    @Option(names = "--seed", paramLabel = "N", description = "Default: 1.")
    private long seed = 1;

    @Option(
            names = "--best-effort",
            description = "Always plan: park what nobody can do, and miss hard dates by as little as possible.")
    private boolean bestEffort;

    /** Adds a fault for an unknown name, and then returns the default. */
    Solver solver(Faults faults) {
        if (Solvers.names().contains(solver)) {
            return Solvers.named(solver);
        }
        faults.unknown("--solver", solver, "solver", Solvers.names());
        return Solvers.auto();
    }

    /** Adds a fault for each bad limit, and then returns the defaults. */
    SolveOptions options(Faults faults) {
        int defaultThreads = iterations == null ? Runtime.getRuntime().availableProcessors() : 1;
        SolveOptions.Builder options = SolveOptions.builder()
                .threads(threads == null ? defaultThreads : threads)
                .seed(seed)
                .bestEffort(bestEffort)
                .parameters(parameters);
        if (timeLimit != null) {
            Values.read("--time-limit", timeLimit, Durations::timeLimit, faults).ifPresent(options::timeLimit);
        }
        if (iterations != null) {
            options.iterations(iterations);
        }
        try {
            return options.build();
        } catch (BadInputException e) {
            faults.addAll(e.faults());
            return SolveOptions.builder().build();
        }
    }

    static final class SolverNames implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Solvers.names().iterator();
        }
    }
}
