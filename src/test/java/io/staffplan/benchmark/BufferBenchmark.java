package io.staffplan.benchmark;

import io.staffplan.app.Main;
import io.staffplan.format.PlanJson;
import io.staffplan.format.ProblemFile;
import io.staffplan.model.Plan;
import io.staffplan.model.PlanStatus;
import io.staffplan.model.Problem;
import io.staffplan.robust.BufferMethod;
import io.staffplan.robust.BufferOptions;
import io.staffplan.robust.Buffers;
import io.staffplan.solve.SolveOptions;
import io.staffplan.solve.Solvers;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Robustness against length, on job shops with 3 jobs and 2 operators. Its argument is a folder, where it leaves each
 * problem and its plan at 10% slack.
 */
public final class BufferBenchmark {
    private static final int[] MACHINES = {3, 5, 7};
    private static final int[] TASKS_OF_A_JOB = {5, 7, 10};
    private static final int[] SLACK_PERCENTS = {0, 2, 5, 10, 15, 20, 30};
    private static final int SEEDS = 3;
    private static final BufferOptions DELAYS = BufferOptions.forFile(0).withMaxDelay(10);
    private static final SolveOptions SEARCH = SolveOptions.builder().threads(2).build();
    private static final SolveOptions PROOF =
            SolveOptions.builder().timeLimit(Duration.ofSeconds(20)).threads(2).build();

    private record Result(double robustness, double overBound) {}

    private final Map<String, List<Result>> results = new LinkedHashMap<>();
    private int proved;

    private BufferBenchmark() {}

    public static void main(String[] args) throws IOException {
        Path folder = Path.of(args.length > 0 ? args[0] : "target/buffers");
        BufferBenchmark benchmark = new BufferBenchmark();
        List<Path> files = generate(folder.resolve("problems"));
        Files.createDirectories(folder.resolve("plans"));
        for (Path file : files) {
            benchmark.run(file, folder.resolve("plans").resolve(file.getFileName()));
        }
        System.out.printf("%d problems; the bound is the proved optimum for %d%n", files.size(), benchmark.proved);
        System.out.println("method            robustness  over the bound: mean   most");
        benchmark.results.forEach((method, all) -> System.out.printf(
                Locale.ROOT,
                "%-18s %8.1f%% %20.1f%% %5.1f%%%n",
                method,
                100 * all.stream().mapToDouble(Result::robustness).average().orElseThrow(),
                100 * all.stream().mapToDouble(Result::overBound).average().orElseThrow(),
                100 * all.stream().mapToDouble(Result::overBound).max().orElseThrow()));
    }

    private static List<Path> generate(Path folder) throws IOException {
        for (int machines : MACHINES) {
            for (int tasks : TASKS_OF_A_JOB) {
                Main.run(
                        new PrintWriter(Writer.nullWriter()),
                        new PrintWriter(Writer.nullWriter()),
                        "generate",
                        "operators",
                        "--machines=" + machines,
                        "--tasks=" + tasks,
                        "--seed=" + (100 * machines + 1000 * tasks),
                        "--count=" + SEEDS,
                        "--folder=" + folder);
            }
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        }
    }

    private void run(Path file, Path planFile) throws IOException {
        Problem problem = ProblemFile.read(file).problem();
        Plan solved = Solvers.auto().solve(problem, SEARCH);
        Plan proof = solved.status() == PlanStatus.OPTIMAL
                ? solved
                : Solvers.named("cp-sat").solve(problem, PROOF);
        double bound = Math.max(solved.lowerBound(), proof.lowerBound());
        proved += bound >= Math.min(solved.objective(), proof.status().hasPlan() ? proof.objective() : Double.MAX_VALUE)
                ? 1
                : 0;
        record("as solved", Buffers.measure(problem, solved, DELAYS), bound);
        record(
                "three-step",
                Buffers.solve(Solvers.auto(), problem, SEARCH, DELAYS.withMethod(BufferMethod.THREE_STEP)),
                bound);
        for (int percent : SLACK_PERCENTS) {
            Plan plan = Buffers.spread(problem, solved, DELAYS.withSlack(percent / 100.0));
            record("balanced, " + percent + "%", plan, bound);
            if (percent == 10) {
                Files.writeString(planFile, PlanJson.write(plan));
            }
        }
    }

    private void record(String method, Plan plan, double bound) {
        results.computeIfAbsent(method, key -> new ArrayList<>())
                .add(new Result(plan.robustness(), plan.objective() / bound - 1));
    }
}
