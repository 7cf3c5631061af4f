package io.staffplan.app.bench;

import io.staffplan.app.cli.ExitCode;
import io.staffplan.format.Durations;
import io.staffplan.format.ProblemJson;
import io.staffplan.format.internal.text.Values;
import io.staffplan.model.BadInputException;
import io.staffplan.model.Objective;
import io.staffplan.model.internal.Faults;
import io.staffplan.solve.SolveOptions;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Compares solvers. They take turns on each instance, so that a change in the machine's load hits them alike. */
@Command(name = "bench", description = "Compares solvers on sets of instances, and checks every plan.")
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
public final class BenchCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Parameters(
            arity = "1..*",
            paramLabel = "SET",
            description = "A problem file, a folder of them, or a .set.json file.")
    private List<Path> sources;

    @Option(names = "--data", paramLabel = "DIR", description = "Where a set's files are. May be repeated.")
    private List<Path> dataFolders = new ArrayList<>();

    @Option(
            names = "--solver",
            paramLabel = "NAME[:P=V,...]",
            defaultValue = "auto",
            description = "A solver with its parameters. May be repeated. Default: auto.")
    private List<String> solvers;

    @Option(
            names = "--time-limit",
            split = ",",
            paramLabel = "TIME",
            description = "For each run. Default: 10s, or none with --iterations.")
    private List<String> timeLimits = new ArrayList<>();

    @Option(names = "--iterations", paramLabel = "N", description = "For each run and thread.")
    private @Nullable Long iterations;

    @Option(names = "--threads", paramLabel = "N", description = "Default: one for each core, or 1 with --iterations.")
    private @Nullable Integer threads;

    @Option(
            names = {"--seeds", "--seed"},
            split = ",",
            paramLabel = "N",
            defaultValue = "1",
            description = "Default: 1.")
    private List<Long> seeds;

    @Option(names = "--objective", paramLabel = "NAME", description = "In place of each instance's own.")
    private @Nullable String objective;

    @Option(names = "--operators", paramLabel = "P", description = "Shop text: as for solve.")
    private @Nullable Integer operators;

    @Option(names = "--max-lag", paramLabel = "Y", description = "Shop text: as for solve.")
    private @Nullable Double maxLag;

    @Option(
            names = "--csv",
            paramLabel = "FILE",
            description = "Gets a row for each run. Runs that it has are not redone.")
    private @Nullable Path csv;

    @Option(names = "--max-runs", paramLabel = "N", description = "Stops after so many new runs.")
    private long maxRuns = Long.MAX_VALUE;

    @Option(
            names = "--stop-after",
            paramLabel = "TIME",
            description = "After the first, starts no run that could end later.")
    private @Nullable String stopAfter;

    @Option(names = "--summary", description = "Prints only the means of each set.")
    private boolean summary;

    @Override
    public Integer call() {
        long started = System.nanoTime();
        Faults faults = new Faults();
        Optional<Duration> budget = Optional.ofNullable(stopAfter)
                .flatMap(text -> Values.read("--stop-after", text, Durations::timeLimit, faults));
        if (maxRuns < 0) {
            faults.add("--max-runs", maxRuns, "is negative", "Use 0 or more.");
        }
        List<Run> runs = runs(faults);
        faults.throwIfAny("The request");

        Results results = new Results(csv);
        Deque<Run> left = runs.stream()
                .filter(run -> results.of(run).isEmpty())
                .collect(Collectors.toCollection(ArrayDeque::new));
        for (long count = 0; count < maxRuns && !left.isEmpty(); count++) {
            Duration end = left.element()
                    .contender()
                    .options()
                    .timeLimit()
                    .orElse(Duration.ZERO)
                    .plusNanos(System.nanoTime() - started);
            if (count > 0 && budget.isPresent() && end.compareTo(budget.get()) > 0) {
                break;
            }
            perform(left.remove(), results, runs.size() - left.size() + "/" + runs.size());
        }
        print(new Report(runs, results), left.size());
        boolean anyFailed = runs.stream()
                .flatMap(run -> results.of(run).stream())
                .anyMatch(outcome -> outcome.status().equals(Outcome.FAILED));
        return anyFailed ? ExitCode.NO_PLAN : ExitCode.DONE;
    }

    /** Seed by seed, so that a benchmark that is cut short covers the most instances. */
    private List<Run> runs(Faults faults) {
        List<Contender> contenders = limits(faults).stream()
                .flatMap(limits ->
                        solvers.stream().distinct().flatMap(spec -> Contender.of(spec, limits, faults).stream()))
                .toList();
        Objective chosen = Optional.ofNullable(objective)
                .flatMap(name -> Values.read("--objective", name, ProblemJson::objective, faults))
                .orElse(null);
        List<Case> cases = new Sets(dataFolders, faults).read(sources, new Variant(chosen, operators, maxLag));
        return seeds.stream()
                .distinct()
                .flatMap(seed -> cases.stream()
                        .flatMap(each -> contenders.stream().map(contender -> new Run(each, contender, seed))))
                .toList();
    }

    private List<SolveOptions> limits(Faults faults) {
        int defaultThreads = iterations == null ? Runtime.getRuntime().availableProcessors() : 1;
        SolveOptions.Builder limits = SolveOptions.builder().threads(threads == null ? defaultThreads : threads);
        if (iterations != null) {
            limits.iterations(iterations);
        }
        try {
            return timeLimits.isEmpty()
                    ? List.of(limits.build())
                    : timeLimits.stream()
                            .flatMap(text -> Values.read("--time-limit", text, Durations::timeLimit, faults).stream())
                            .distinct()
                            .map(limit -> limits.timeLimit(limit).build())
                            .toList();
        } catch (BadInputException refusal) {
            faults.addAll(refusal.faults());
            return List.of();
        }
    }

    private void perform(Run run, Results results, String position) {
        Outcome outcome = run.perform();
        results.add(run, outcome);
        String result = outcome.objective().isPresent()
                ? Results.rounded(outcome.objective().getAsDouble(), 2)
                : outcome.note();
        command.commandLine()
                .getErr()
                .printf(
                        "%s %s, %s, seed %s, %s s: %s %s%n",
                        position,
                        run.instance().name(),
                        run.contender().spec(),
                        run.seed(),
                        Results.seconds((double) outcome.millis()),
                        outcome.status(),
                        result);
    }

    private void print(Report report, int left) {
        PrintWriter out = command.commandLine().getOut();
        out.print((summary ? "" : report.byInstance() + "\n") + report.bySet());
        if (left > 0) {
            out.printf(
                    "%nRuns left: %s. %s%n",
                    left, csv == null ? "Add --csv to keep results." : "Repeat the command to go on.");
        }
    }
}
