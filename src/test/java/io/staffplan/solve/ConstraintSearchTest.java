package io.staffplan.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.staffplan.format.ProblemFile;
import io.staffplan.format.ShopOptions;
import io.staffplan.model.BadInputException;
import io.staffplan.model.Objective;
import io.staffplan.model.Plan;
import io.staffplan.model.PlanStatus;
import io.staffplan.model.Problem;
import io.staffplan.solve.internal.Instance;
import io.staffplan.solve.internal.tight.Tight;
import io.staffplan.testing.Problems;
import io.staffplan.testing.TestData;
import java.time.Duration;
import java.util.Collections;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConstraintSearchTest {
    private static final int[][] TWO_JOBS = {{0, 3, 1, 2}, {0, 2, 1, 4}};

    @ParameterizedTest
    @CsvSource({"jb1, 110.96", "jb4, 358.19", "jb12, 1662.19"})
    void disjunctiveProvesThePublishedCostsOfEarlinessAndTardiness(String name, double cost) {
        Plan plan = solve("disjunctive", read("earliness-tardiness/" + name + ".json"), 1_000_000, Map.of());

        assertThat(plan.status()).isEqualTo(PlanStatus.OPTIMAL);
        assertThat(plan.objective()).isBetween(cost - 0.01, cost + 0.01);
    }

    @ParameterizedTest
    @ValueSource(strings = {"pair-orders", "start-times"})
    void discrepancyKeepsTheWindowsOfOneOfSadehsProblems(String formulation) {
        Plan plan = solve(
                "discrepancy",
                read("deadlines/e0ddr1-1.json"),
                5_000,
                Map.of("formulation", formulation, "goal", "first"));

        assertThat(plan.status().hasPlan()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"disjunctive", "discrepancy", "branch-and-bound", "auto"})
    void anOverloadedMachineIsProvedInfeasibleThoughEveryPairOfItsTasksFits(String solver) {
        Problem shop = Problems.shop(Collections.nCopies(30, new int[] {0, 10}).toArray(int[][]::new));
        Problem problem = shop.withProjects(shop.projects().stream()
                .map(job -> job.toBuilder().deadline(Problems.at(299)).build())
                .toList());

        assertThat(solve(solver, problem, 100, Map.of()).status()).isEqualTo(PlanStatus.INFEASIBLE);
    }

    @ParameterizedTest
    @CsvSource({"la01, 971", "la05, 777"})
    void autoProvesTheShortestNoWaitPlan(String name, double makespan) {
        Problem problem = ProblemFile.read(TestData.path("jobshop/" + name + ".txt"), new ShopOptions(null, 0.0))
                .problem();

        Plan plan = solve("auto", problem, 1_000_000, Map.of());

        assertThat(plan.status()).isEqualTo(PlanStatus.OPTIMAL);
        assertThat(plan.objective()).isEqualTo(makespan);
    }

    @ParameterizedTest
    @ValueSource(strings = {"disjunctive", "auto"})
    void aSeedAndAnIterationLimitGiveTheSamePlan(String solver) {
        Problem problem = ProblemFile.read(TestData.path("jobshop/la06.txt"), new ShopOptions(null, 1.0))
                .problem();

        assertThat(solve(solver, problem, 5_000, Map.of()).byTask())
                .isNotEmpty()
                .isEqualTo(solve(solver, problem, 5_000, Map.of()).byTask());
    }

    @ParameterizedTest
    @ValueSource(strings = {"disjunctive", "discrepancy", "branch-and-bound"})
    void aSearchThatIsCutShortProvesNothing(String solver) {
        Plan plan = solve(solver, read("jobshop/ft10.txt"), 600, Map.of());

        assertThat(plan.status()).isEqualTo(PlanStatus.FEASIBLE);
        assertThat(plan.lowerBound()).isLessThanOrEqualTo(930);
    }

    @ParameterizedTest
    @ValueSource(strings = {"disjunctive", "discrepancy", "branch-and-bound"})
    void tooManyPairsOfTasksAreRefused(String solver) {
        Problem problem =
                Problems.shop(Collections.nCopies(1_100, new int[] {0, 1}).toArray(int[][]::new));

        assertThatThrownBy(() -> solve(solver, problem, 1, Map.of()))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("pairs of tasks", "604450", "auto");
    }

    @Test
    void autoKeepsDeadlinesThatLeaveALargerShopLittleRoom() {
        Problem shop = read("jobshop/la31.txt");
        Problem problem = shop.withProjects(shop.projects().stream()
                .map(job -> job.toBuilder()
                        .deadline(shop.start().plus(Duration.ofMinutes(job.id().endsWith("0") ? 800 : 1850)))
                        .build())
                .toList());

        assertThat(solve("auto", problem, 30_000, Map.of()).status().hasPlan()).isTrue();
    }

    @Test
    void allBadParametersAreNamedAtOnce() {
        Map<String, String> parameters = Map.of("heuristic", "tdom-tv", "restart-base", "0");

        assertThatThrownBy(() -> solve("disjunctive", Problems.shop(TWO_JOBS), 1, parameters))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("tdom-tv", "restart-base");
    }

    @Test
    void onlyShopsWithSomethingTightGoToTheTightMethod() {
        Problem shop = Problems.shop(TWO_JOBS);

        assertThat(Tight.suits(new Instance(shop))).isFalse();
        assertThat(Tight.suits(new Instance(shop.withObjective(Objective.EARLINESS_TARDINESS))))
                .isTrue();
    }

    private static Problem read(String name) {
        return ProblemFile.read(TestData.path(name)).problem();
    }

    private static Plan solve(String solver, Problem problem, long iterations, Map<String, String> parameters) {
        return Solvers.named(solver)
                .solve(
                        problem,
                        SolveOptions.builder()
                                .iterations(iterations)
                                .parameters(parameters)
                                .build());
    }
}
