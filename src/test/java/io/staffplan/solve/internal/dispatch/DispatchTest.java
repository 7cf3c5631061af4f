package io.staffplan.solve.internal.dispatch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.staffplan.model.Assignment;
import io.staffplan.model.BadInputException;
import io.staffplan.model.Objective;
import io.staffplan.model.Plan;
import io.staffplan.model.PlanCheck;
import io.staffplan.model.Problem;
import io.staffplan.model.TaskKey;
import io.staffplan.solve.SolveOptions;
import io.staffplan.solve.Solvers;
import io.staffplan.testing.Problems;
import io.staffplan.testing.RandomProblems;
import io.staffplan.testing.RandomProblems.Trait;
import java.time.Duration;
import java.util.Comparator;
import java.util.Map;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DispatchTest {
    private static Plan solve(Problem problem, String rule) {
        return Solvers.named("dispatch")
                .solve(
                        problem,
                        SolveOptions.builder().parameters(Map.of("rule", rule)).build());
    }

    @ParameterizedTest
    @CsvSource({"spt, 0", "spt-op, 1", "lwkr, 2", "mwkr, 3", "lpt, 4", "fcfs, 5"})
    void eachRulePicksItsOwnJobFromOneConflictSet(String rule, String job) {
        // Each job's second task wants machine 0, and all are ready before any of them could end.
        Problem shop = Problems.shop(
                new int[] {1, 2, 0, 33},
                new int[] {2, 2, 0, 30, 7, 20},
                new int[] {3, 9, 0, 32},
                new int[] {4, 2, 0, 40, 8, 50},
                new int[] {5, 20, 0, 40, 9, 40},
                new int[] {6, 1, 0, 45});

        Assignment first = solve(shop, rule).tasks().stream()
                .filter(row -> row.assignee().equals("0"))
                .min(Comparator.comparing(Assignment::start))
                .orElseThrow();

        assertThat(first.key()).isEqualTo(new TaskKey(job, "1"));
    }

    @Property(tries = 200, seed = "1")
    void plansEveryProblemWithoutHardDates(@ForAll long seed, @ForAll Objective objective, @ForAll Rule rule) {
        Problem problem = RandomProblems.portfolio(
                seed, objective, RandomProblems.allBut(Trait.DEADLINES, Trait.MAX_LAGS, Trait.LIVE_STATE), 4, 4);

        Plan plan = solve(problem, rule.name());

        assertThat(PlanCheck.check(problem, plan).isValid())
                .isEqualTo(plan.parked().isEmpty());
    }

    @Test
    void stillPlansWhenNoTimeIsLeft() {
        Problem problem = RandomProblems.portfolio(1, Objective.TARDINESS, Set.of(Trait.CHOICES, Trait.GRAPHS), 20, 4);

        Plan plan = Solvers.named("dispatch")
                .solve(problem, SolveOptions.builder().timeLimit(Duration.ZERO).build());

        assertThat(PlanCheck.check(problem, plan).errors()).isEmpty();
    }

    @Test
    void namesAFeatureThatItCannotHandle() {
        Problem problem = RandomProblems.portfolio(1, Objective.MAKESPAN, Set.of(Trait.DEADLINES), 20, 4);

        assertThatThrownBy(() -> solve(problem, "mwkr")).hasMessageContaining("cannot handle deadlines");
    }

    @Test
    void suggestsTheRuleThatWasMeant() {
        assertThatThrownBy(() -> solve(Problems.shop(new int[] {0, 1}), "mwrk"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("parameter rule: \"mwrk\"")
                .hasMessageContaining("mwkr");
    }
}
