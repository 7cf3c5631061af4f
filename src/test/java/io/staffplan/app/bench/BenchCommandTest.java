package io.staffplan.app.bench;

import static org.assertj.core.api.Assertions.assertThat;

import io.staffplan.app.Main;
import io.staffplan.model.Plan;
import io.staffplan.model.Problem;
import io.staffplan.solve.SolveOptions;
import io.staffplan.solve.Solvers;
import io.staffplan.testing.Problems;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@SuppressWarnings("NullAway.Init") // JUnit fills the folder.
class BenchCommandTest {
    @TempDir
    private Path folder;

    private record Printed(int exitCode, String out, String err) {}

    /** The shortest task first gives 12, and the long job first the optimum of 11. */
    @BeforeEach
    void writeShops() throws IOException {
        Files.createDirectory(folder.resolve("shops"));
        for (String name : List.of("known", "=unknown")) {
            Files.writeString(folder.resolve("shops/" + name + ".txt"), "2 2\n0 1 1 0\n0 2 1 9\n");
        }
        Files.writeString(folder.resolve("shops/bounds.csv"), "name,lower,upper\nknown,9,10\n");
    }

    private Printed bench(String arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] words = Stream.of(("bench --iterations 5 " + arguments).split(" "))
                .map(word -> word.replace("@", folder + "/"))
                .toArray(String[]::new);
        int exitCode = Main.run(new PrintWriter(out), new PrintWriter(err), words);
        return new Printed(exitCode, out.toString().replaceAll(" +", " "), err.toString());
    }

    @Test
    void gapsAreToTheKnownValueOrElseToTheBestRun() {
        Printed printed = bench("@shops --solver dispatch:rule=spt-op --solver dispatch");

        assertThat(printed.exitCode()).isZero();
        assertThat(printed.out())
                .contains("| shops | known | 10 | 12 (20.00%) | 11 (10.00%) |")
                .contains("| shops | =unknown | 11* | 12 (9.09%) | 11 (0.00%) |")
                .contains("| shops | dispatch | 5 it. | 2/2 |")
                .contains("| 11 | 5.00% |");
    }

    @Test
    void goesOnWhereItStoppedWithTheSolversInTurn() throws IOException {
        String command =
                "@shops --solver dispatch --solver tabu:list=static,criterion=move --seeds 1,2 --csv @runs.csv";

        assertThat(bench(command + " --max-runs 3").out()).contains("Runs left: 5.");
        assertThat(bench(command + " --stop-after 0s").out()).contains("Runs left: 4.");
        assertThat(bench(command).err().lines()).hasSize(4);
        assertThat(bench(command).err()).isEmpty();

        List<String> rows = Files.readAllLines(folder.resolve("runs.csv"));
        assertThat(rows).hasSize(9);
        assertThat(rows.get(1)).startsWith("shops,'=unknown,dispatch,,5,1,1,");
        assertThat(rows.get(2)).startsWith("shops,'=unknown,\"tabu:list=static,criterion=move\",");
    }

    @Test
    void aSetFileGivesVariantsReferencesAndGeneratedInstances() throws IOException {
        Files.writeString(folder.resolve("mix.set.json"), """
                {"objective": "flowtime", "instances": [
                  {"file": "known.txt", "best": 13},
                  {"file": "known.txt", "maxLag": 0},
                  {"generate": "taillard --jobs 2 --machines 2", "count": 2}]}""");

        assertThat(bench("@mix.set.json --data @shops --solver dispatch").out())
                .contains("| mix | known flowtime | 13 | 13 (0.00%) |")
                .contains("| mix | known flowtime max-lag=0 | | 1 refused |")
                .contains("taillard-2x2-2 flowtime")
                .contains("| 3/4 |");
    }

    @Test
    void aGapThatRoundsToZeroHasNoSign() throws IOException {
        Files.writeString(folder.resolve("rounded.set.json"), """
                {"objective": "flowtime", "instances": [{"file": "known.txt", "best": 13.0001}]}""");

        assertThat(bench("@rounded.set.json --data @shops --solver dispatch").out())
                .contains("| 13 (0.00%) |");
    }

    @Test
    void listsEveryFaultBeforeItRunsAnything() throws IOException {
        Files.writeString(folder.resolve("bad.set.json"), "{\"instances\": [{\"file\": \"gone.txt\", \"bset\": 1}]}");

        Printed printed = bench("@bad.set.json @missing.txt --solver tabo --solver tabu:list=x --csv @runs.csv");

        assertThat(printed.exitCode()).isEqualTo(2);
        assertThat(printed.err()).contains("5 faults", "tabo", "parameter list", "gone.txt", "bset", "missing.txt");
        assertThat(folder.resolve("runs.csv")).doesNotExist();
    }

    @Test
    void leavesSomebodyElsesCsvAlone() {
        Printed printed = bench("@shops --csv @shops/bounds.csv");

        assertThat(printed.exitCode()).isEqualTo(2);
        assertThat(folder.resolve("shops/bounds.csv")).hasContent("name,lower,upper\nknown,9,10\n");
    }

    @Test
    void aPlanThatFailsTheCheckHasNoScore() {
        Problem problem = Problems.shop(new int[] {0, 1});
        Plan plan =
                Solvers.named("dispatch").solve(problem, SolveOptions.builder().build());

        Outcome outcome = Outcome.of(Problems.shop(new int[] {0, 2}), plan, 0);

        assertThat(outcome.status()).isEqualTo(Outcome.FAILED);
        assertThat(outcome.objective()).isEmpty();
    }
}
