package io.staffplan.solve.internal.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.staffplan.model.Objective;
import io.staffplan.model.Plan;
import io.staffplan.model.PlanCheck;
import io.staffplan.model.Problem;
import io.staffplan.solve.SolveOptions;
import io.staffplan.solve.Solvers;
import io.staffplan.solve.internal.Instance;
import io.staffplan.solve.internal.Search;
import io.staffplan.solve.internal.dispatch.Rule;
import io.staffplan.testing.Problems;
import io.staffplan.testing.RandomProblems;
import io.staffplan.testing.RandomProblems.Trait;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LocalSearchTest {
    /** Its jobs come back to machines, and some tasks have no length. */
    private static Problem shop(long seed) {
        return RandomProblems.portfolio(seed, Objective.MAKESPAN, Set.of(Trait.ZERO_WORK), 8, 6);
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

    @Property(tries = 100, seed = "1")
    void aMoveIsNeverBetterThanItsEstimate(@ForAll long seed, @ForAll Neighbourhood neighbourhood) {
        Instance instance = new Instance(shop(seed));
        Search search =
                new Search(instance, SolveOptions.builder().iterations(1).build(), 0);
        DisjunctiveGraph graph =
                DispatchedStart.offer(instance, Rule.RANDOM, search).orElseThrow();
        int before = graph.makespan();

        for (Move move : neighbourhood.moves(graph)) {
            assertThat(move.tryOn(graph)).isGreaterThanOrEqualTo(move.bound());
        }

        assertThat(graph.evaluate()).isTrue();
        assertThat(graph.makespan()).isEqualTo(before).isEqualTo((int) search.upperBound());
    }

    @Test
    void theTwoNeighbourhoodsOfABlockOfFour() {
        Instance instance =
                new Instance(Problems.shop(new int[] {0, 1}, new int[] {0, 1}, new int[] {0, 1}, new int[] {0, 1}));

        assertThat(orders(instance, Neighbourhood.N1)).containsExactlyInAnyOrder("1023", "0213", "0132");
        assertThat(orders(instance, Neighbourhood.N2))
                .containsExactlyInAnyOrder("1023", "2013", "3012", "1230", "0231", "0132");
    }

    @Property(tries = 100, seed = "2")
    void descentAndTabuStartFromTheDispatchedPlan(
            @ForAll long seed, @ForAll Neighbourhood neighbourhood, @ForAll Rule rule) {
        Problem problem = shop(seed);
        Map<String, String> parameters = Map.of("rule", rule.name(), "neighbourhood", neighbourhood.name());
        double start =
                solve("dispatch", problem, 0, Map.of("rule", rule.name())).objective();

        for (String solver : List.of("descent", "tabu")) {
            assertThat(solve(solver, problem, 0, parameters).objective()).isEqualTo(start);
            assertThat(solve(solver, problem, 100, parameters).objective()).isBetween(1.0, start);
        }
    }

    @Property(tries = 100, seed = "3")
    void orderTabuStaysValidAndRepeatable(@ForAll long seed) {
        Problem problem = shop(seed);
        Map<String, String> parameters = Map.of("delta", "3", "return-after", "20");

        Plan plan = solve("order-tabu", problem, 100, parameters);

        assertThat(PlanCheck.check(problem, plan).errors()).isEmpty();
        assertThat(solve("order-tabu", problem, 100, parameters).tasks()).isEqualTo(plan.tasks());
    }

    @ParameterizedTest
    @ValueSource(strings = {"descent", "tabu"})
    void aSwapMendsTheWrongOrderOfTwoJobs(String solver) {
        // The shortest task first gives 1 + 2 + 9; the long job first, 2 + 9.
        Problem problem = Problems.shop(new int[] {0, 1}, new int[] {0, 2, 1, 9});

        assertThat(solve(solver, problem, 0, Map.of("rule", "spt-op")).objective())
                .isEqualTo(12);
        assertThat(solve(solver, problem, 1, Map.of("rule", "spt-op")).objective())
                .isEqualTo(11);
    }

    @Test
    void allBadParametersAreReportedTogether() {
        assertThatThrownBy(() -> solve("tabu", shop(1), 1, Map.of("list", "statik", "patience", "-1")))
                .hasMessageContainingAll("2 faults", "Did you mean \"static\"?", "parameter patience: \"-1\"");
    }

    private static List<String> orders(Instance instance, Neighbourhood neighbourhood) {
        DisjunctiveGraph graph = new DisjunctiveGraph(instance);
        int[] inTurn = IntStream.range(0, instance.taskCount).toArray();
        graph.sequence(inTurn);
        return neighbourhood.moves(graph).stream()
                .map(move -> {
                    graph.sequence(inTurn);
                    move.apply(graph);
                    graph.evaluate();
                    return IntStream.of(graph.schedule().tasksByStart(instance))
                            .mapToObj(String::valueOf)
                            .collect(Collectors.joining());
                })
                .toList();
    }
}
