package io.staffplan.app.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.staffplan.app.Main;
import io.staffplan.format.ProblemFile;
import io.staffplan.format.ProblemJson;
import io.staffplan.format.ShopOptions;
import io.staffplan.model.Plan;
import io.staffplan.model.PlanCheck;
import io.staffplan.model.PlanStatus;
import io.staffplan.model.Problem;
import io.staffplan.solve.SolveOptions;
import io.staffplan.solve.Solvers;
import io.staffplan.solve.internal.Feature;
import io.staffplan.solve.internal.Instance;
import io.staffplan.testing.TestData;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GenerateCommandTest {
    private static Problem generate(String arguments) {
        Family family = GenerateCommand.familyOf(arguments);
        return ProblemFile.read(
                        family.fileName(0), family.fileText(0).getBytes(StandardCharsets.UTF_8), ShopOptions.NONE)
                .problem();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"ta01", "ta02", "ta11", "ta18", "ta21", "ta26", "ta31", "ta32", "ta41", "ta51", "ta61", "ta71"})
    void taillardsSeedsGiveHisPublishedInstances(String name) {
        assertThat(generate("taillard --published " + name))
                .isEqualTo(ProblemFile.read(TestData.path("jobshop/" + name + ".txt"))
                        .problem());
    }

    @ParameterizedTest
    @ValueSource(strings = {"taillard", "operators", "sadeh --unchecked", "portfolio --projects 3 --deadlines"})
    void theSeedAloneDecidesTheInstance(String kind) {
        Problem problem = generate(kind + " --seed 7");

        assertThat(problem.faults()).isEmpty();
        assertThat(problem).isEqualTo(generate(kind + " --seed 7")).isNotEqualTo(generate(kind + " --seed 8"));
    }

    @Test
    void sadehsTightClassHasOneWindowAndAPlan() {
        Problem problem = generate("sadeh --range tight");

        assertThat(problem.projects()).hasSize(10).allSatisfy(job -> {
            assertThat(job.deadline()).isEqualTo(problem.start().plus(Duration.ofMinutes(149)));
            assertThat(job.tasks().get(2).candidates()).containsExactly("2");
            assertThat(job.tasks().get(2).work()).isBetween(8, 16);
        });
        assertThat(Solvers.named("cp-sat")
                        .solve(problem, SolveOptions.builder().iterations(2000).build())
                        .status())
                .matches(PlanStatus::hasPlan);
    }

    @ParameterizedTest
    @CsvSource({
        "--teams, TEAMS",
        "--pools, POOLS",
        "--deadlines, DEADLINES",
        "--min-lags, MIN_LAGS",
        "--max-lags, MAX_LAGS"
    })
    void eachPortfolioOptionAddsItsFeatureAlone(String option, Feature feature) {
        Set<Feature> expected = EnumSet.copyOf(Feature.of(new Instance(generate("portfolio --projects 8"))));

        assertThat(expected.add(feature)).isTrue();
        assertThat(Feature.of(new Instance(generate("portfolio --projects 8 " + option))))
                .isEqualTo(expected);
    }

    @Test
    void thePlanBehindTheHardDatesKeepsThemAll() {
        Problem soft = generate("portfolio --projects 12 --staff 6 --teams --pools --min-lags");
        HardDates dates = new HardDates(soft, new Random(1));

        Plan plan = PlanCheck.planOf(dates.add(true, true), dates.witness(), List.of());

        assertThat(plan.violations()).isEmpty();
    }

    @Test
    void writesOneFileForEachSeed(@TempDir Path folder) {
        PrintWriter out = new PrintWriter(new StringWriter());

        int exitCode = Main.run(
                out, out, "generate", "operators", "--seed", "4", "--count", "2", "--folder", folder.toString());

        assertThat(exitCode).isZero();
        assertThat(folder.resolve("operators-3j2p-5_7_100-5.json"))
                .hasContent(ProblemJson.write(generate("operators --seed 5")));
    }

    @Test
    void listsEveryBadSetting() {
        assertThatThrownBy(() -> generate("taillard --jobs 0 --published ta81 --count 2"))
                .hasMessageContainingAll("4 faults", "--jobs: \"0\"", "ta01 to ta80", "Add --folder.");
    }
}
