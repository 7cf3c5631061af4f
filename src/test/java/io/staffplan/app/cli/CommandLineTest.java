package io.staffplan.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.staffplan.app.Main;
import io.staffplan.format.PlanJson;
import io.staffplan.format.RosterJson;
import io.staffplan.model.Objective;
import io.staffplan.model.Plan;
import io.staffplan.model.PlanStatus;
import io.staffplan.solve.Improvement;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CommandLineTest {
    private static final String EXAMPLE = "docs/examples/two-projects.json";
    private static final String SHOP = "2 2\n0 3 1 2\n1 4 0 1\n";
    private static final String SHOP_PLAN = """
            {"tasks": [{"project": 0, "task": 0, "assignee": 0, "start": 0, "end": 3},
                       {"project": 0, "task": 1, "assignee": 1, "start": 4, "end": 6},
                       {"project": 1, "task": 0, "assignee": 1, "start": 0, "end": 4},
                       {"project": 1, "task": 1, "assignee": 0, "start": 4, "end": 5}]}""";

    @TempDir
    private Path folder;

    private record Result(int exitCode, String out, String err) {}

    @Test
    void solvePrintsATableInLocalTimeAndWritesTheChart() {
        Path chart = folder.resolve("plan.svg");

        Result result = run(
                "solve", EXAMPLE, "--iterations", "50", "--slack", "10%", "--trade-off", "--gantt", chart.toString());

        assertThat(result.exitCode()).isZero();
        assertThat(result.out())
                .contains("Mon 2027-03-01 09:00", "Checkout pages", "Late by", "Robustness", "Europe/Berlin");
        assertThat(result.err()).isEmpty();
        assertThat(chart).content().startsWith("<svg");
    }

    @Test
    void solveLoadsNeitherSpringNorTheEngine() throws IOException, InterruptedException {
        Path log = folder.resolve("classes.log");
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        ProcessBuilder solve =
                new ProcessBuilder(java, "-verbose:class", Main.class.getName(), "solve", EXAMPLE, "--iterations", "1");
        solve.environment().put("CLASSPATH", System.getProperty("java.class.path"));

        assertThat(solve.redirectErrorStream(true)
                        .redirectOutput(log.toFile())
                        .start()
                        .waitFor())
                .isZero();
        assertThat(Files.readAllLines(log))
                .anyMatch(line -> line.contains(" io.staffplan.solve.Solvers "))
                .noneMatch(line -> line.contains(" org.springframework.") || line.contains(" org.camunda."));
    }

    @Test
    void checkPassesWhatSolveWrites() throws IOException {
        Result solved = run("solve", EXAMPLE, "--iterations", "50", "--objective", "flowtime", "--json");
        String plan = file("plan.json", solved.out());

        assertThat(run("check", EXAMPLE, plan, "--objective", "flowtime").out()).startsWith("valid: flowtime ");
        assertThat(run("check", EXAMPLE, plan).out()).startsWith("invalid: The plan claims");
    }

    @Test
    void iterationsAloneAlwaysGiveTheSamePlan() {
        Supplier<Plan> solve = () -> PlanJson.read(
                        run("solve", EXAMPLE, "--iterations", "200", "--json").out())
                .withSolveMillis(0);

        assertThat(solve.get()).isEqualTo(solve.get());
    }

    @Test
    void aShopsPlanHasWholeNumbersForTimesAndTextForIds() throws IOException {
        Result result = run("solve", file("shop.txt", SHOP), "--operators", "1", "--iterations", "50", "--json");

        assertThat(result.out())
                .contains("\"objective\": 10,")
                .containsPattern("\"assignee\":\"\\d\",\"operator\":0,\"start\":0,");
    }

    @Test
    void checkTakesAMinimalPlanOfAnotherProgram() throws IOException {
        String shop = file("shop.txt", SHOP);
        String plan = file("plan.json", SHOP_PLAN);

        // Two of the four tasks can overrun by 1.
        assertThat(run("check", shop, plan, "--max-delay", "1").out())
                .isEqualToIgnoringNewLines("valid: makespan 6, robustness 50%");
        assertThat(run("check", shop, plan, "--max-lag", "0").exitCode()).isEqualTo(ExitCode.NO_PLAN);
    }

    @Test
    void theFaultsOfFlagsAndFileComeInOneMessage() throws IOException {
        String problem = file("bad.json", Files.readString(Path.of(EXAMPLE)).replace("\"3d\"", "\"3\""));

        Result result =
                run("solve", problem, "--solver", "atuo", "--time-limit", "soon", "--slack", "10", "--gantt", problem);

        assertThat(result.exitCode()).isEqualTo(ExitCode.BAD_INPUT);
        assertThat(result.out()).isEmpty();
        assertThat(result.err())
                .contains(
                        "5 faults",
                        "Did you mean \"auto\"?",
                        "\"soon\"",
                        "Write 10%",
                        "is the problem file",
                        "has no unit");
    }

    @Test
    void wrongUseIsBadInput() {
        assertThat(Stream.of(
                        run(),
                        run("slove"),
                        run("solve"),
                        run("solve", "missing.json"),
                        run("solve", EXAMPLE, "--seed", "x")))
                .allSatisfy(result -> {
                    assertThat(result.exitCode()).isEqualTo(ExitCode.BAD_INPUT);
                    assertThat(result.err()).isNotEmpty().doesNotContain("\tat ");
                });
    }

    @Test
    void aTaskThatNobodyCanDoIsNamedAndCanBeParked() throws IOException {
        String problem = file(
                "hard.json", Files.readString(Path.of(EXAMPLE)).replace("\"skill\": \"design\"", "\"skill\": \"law\""));

        Result strict = run("solve", problem, "--iterations", "10", "--json");
        Result lenient = run("solve", problem, "--iterations", "10", "--best-effort");

        assertThat(strict.exitCode()).isEqualTo(ExitCode.NO_PLAN);
        assertThat(PlanJson.read(strict.out()).status()).isEqualTo(PlanStatus.INFEASIBLE);
        assertThat(strict.err()).contains("Parked shop/design, with 4 after it", "law");
        assertThat(lenient.exitCode()).isZero();
        assertThat(lenient.out()).contains("Invoice export", "Parked shop/design");
    }

    @Test
    void importingASheetAgainChangesNothing() throws IOException {
        String roster =
                file("roster.json", run("roster", "docs/examples/staff.csv").out());

        assertThat(RosterJson.read(Files.readString(Path.of(roster))).staff()).hasSize(3);
        assertThat(run("roster", "docs/examples/staff.csv", "--onto", roster, "--preview")
                        .out())
                .startsWith("Nothing would change.");
    }

    @Test
    void theProgressLineShowsTheBestScoreAndIsWiped() {
        StringWriter terminal = new StringWriter();

        try (ProgressLine line = new ProgressLine(new PrintWriter(terminal), Objective.MAKESPAN)) {
            line.accept(new Improvement(Duration.ZERO, 57, 55));
            line.redraw();
        }

        assertThat(terminal.toString()).matches("[^\n]*makespan 57, lower bound 55[^\n]*\r +\r");
    }

    private String file(String name, String content) throws IOException {
        return Files.writeString(folder.resolve(name), content).toString();
    }

    private static Result run(String... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int exitCode = Main.run(new PrintWriter(out), new PrintWriter(err), args);
        return new Result(exitCode, out.toString(), err.toString());
    }
}
