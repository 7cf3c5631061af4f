package io.staffplan.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.staffplan.model.Objective;
import io.staffplan.model.Plan;
import io.staffplan.model.PlanCheck;
import io.staffplan.model.PlanStatus;
import io.staffplan.model.Problem;
import io.staffplan.testing.Enumeration;
import io.staffplan.testing.Problems;
import io.staffplan.testing.RandomProblems;
import io.staffplan.testing.RandomProblems.Trait;
import java.util.EnumSet;
import java.util.OptionalDouble;
import java.util.Set;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;

class AutoPropertyTest {
    private static final SolveOptions STRICT =
            SolveOptions.builder().iterations(20_000).build();
    private static final SolveOptions LIVE = STRICT.toBuilder().bestEffort(true).build();

    @Property(seed = "1", tries = 400)
    void everyLiveProblemGetsAValidPlan(@ForAll @LongRange(min = 0, max = 1_000_000) long seed) {
        Problem problem = RandomProblems.any(seed);

        Plan plan = Solvers.auto().solve(problem, LIVE);

        assertThat(PlanCheck.check(problem, plan).errors()).isEmpty();
        assertThat(plan.tasks().size() + plan.parked().size()).isEqualTo(problem.taskCount());
    }

    @Property(seed = "2", tries = 200)
    void aStrictPlanBreaksNoRuleAndItsBoundIsBelowEveryOtherPlan(
            @ForAll @LongRange(min = 0, max = 1_000_000) long seed) {
        Problem problem = RandomProblems.any(seed);

        Plan strict = Solvers.auto().solve(problem, STRICT);
        Plan other = Solvers.auto().solve(problem, LIVE.toBuilder().seed(2).build());

        assertThat(strict.status().hasPlan() ? strict.violations() : strict.tasks())
                .isEmpty();
        if (other.violations().isEmpty() && other.parked().isEmpty()) {
            assertThat(strict.status()).isNotEqualTo(PlanStatus.INFEASIBLE);
            assertThat(strict.lowerBound()).isLessThanOrEqualTo(other.objective() + 1e-6);
        }
    }

    @Property(seed = "3", tries = 300)
    void tinyProblemsMatchEnumeration(
            @ForAll @LongRange(min = 0, max = 1_000_000) long seed, @ForAll Objective objective) {
        Objective regular = objective == Objective.EARLINESS_TARDINESS ? Objective.TARDINESS : objective;
        Problem problem = RandomProblems.tiny(seed, regular, RandomProblems.allBut(Trait.MAX_LAGS, Trait.LIVE_STATE));

        Plan plan = Solvers.auto().solve(problem, STRICT);

        assertMatches(plan, Enumeration.optimum(problem));
        assertThat(plan.status()).isIn(PlanStatus.OPTIMAL, PlanStatus.INFEASIBLE);
    }

    @Property(seed = "4", tries = 60)
    void tinyProblemsWhereWaitingPaysMatchEnumeration(@ForAll @LongRange(min = 0, max = 1_000_000) long seed) {
        Set<Trait> traits = EnumSet.of(Trait.CHOICES, Trait.MAX_LAGS, Trait.MIN_LAGS, Trait.RELEASES, Trait.GRAPHS);
        Problem problem = RandomProblems.tiny(seed, Objective.EARLINESS_TARDINESS, traits);
        Assume.that(problem.taskCount() <= 4);

        Plan plan = Solvers.auto()
                .solve(problem, SolveOptions.builder().iterations(100_000).build());

        assertMatches(plan, Enumeration.onGrid(problem, Problems.HOUR, 26 * Problems.HOUR));
    }

    @Property(seed = "5", tries = 30)
    void theSeedAndTheIterationsDecideThePlan(@ForAll @LongRange(min = 0, max = 1_000_000) long seed) {
        Problem problem = RandomProblems.any(seed);

        assertThat(Solvers.auto().solve(problem, LIVE).tasks())
                .isEqualTo(Solvers.auto().solve(problem, LIVE).tasks());
    }

    @Property(seed = "6", tries = 150)
    void aReplanIsValidWhateverItsBaselineWasMadeFor(@ForAll @LongRange(min = 0, max = 1_000_000) long seed) {
        Problem problem = RandomProblems.any(seed);
        Baseline unrelated = new Baseline(Solvers.auto().solve(RandomProblems.any(seed + 1), LIVE), 100, 0.1);

        Plan plan = Solvers.auto()
                .solve(problem, LIVE.toBuilder().baseline(unrelated).threads(2).build());

        assertThat(PlanCheck.check(problem, plan).errors()).isEmpty();
    }

    @Property(seed = "7", tries = 100)
    void shopsGetValidPlans(@ForAll @LongRange(min = 0, max = 1_000_000) long seed, @ForAll boolean flexible) {
        Set<Trait> traits = flexible ? EnumSet.of(Trait.CHOICES, Trait.ZERO_WORK) : EnumSet.of(Trait.ZERO_WORK);
        Problem problem = RandomProblems.portfolio(seed, Objective.MAKESPAN, traits, 7, 6);

        Plan plan = Solvers.auto()
                .solve(problem, SolveOptions.builder().iterations(3000).build());

        assertThat(PlanCheck.check(problem, plan).errors()).isEmpty();
    }

    private static void assertMatches(Plan plan, OptionalDouble optimum) {
        assertThat(plan.status().hasPlan()).isEqualTo(optimum.isPresent());
        optimum.ifPresent(value -> assertThat(plan.objective()).isCloseTo(value, within(1e-6)));
    }
}
