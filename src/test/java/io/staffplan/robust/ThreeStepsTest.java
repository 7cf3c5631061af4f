package io.staffplan.robust;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.staffplan.model.Assignment;
import io.staffplan.model.BadInputException;
import io.staffplan.model.Objective;
import io.staffplan.model.Plan;
import io.staffplan.model.PlanCheck;
import io.staffplan.model.Pool;
import io.staffplan.model.Problem;
import io.staffplan.model.Roster;
import io.staffplan.solve.SolveOptions;
import io.staffplan.solve.Solvers;
import io.staffplan.testing.Problems;
import io.staffplan.testing.RandomProblems;
import java.util.List;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ThreeStepsTest {
    private static final SolveOptions BRIEFLY =
            SolveOptions.builder().iterations(200).build();
    private static final BufferOptions THREE_STEP = BufferOptions.forFile(0).withMethod(BufferMethod.THREE_STEP);

    @Property(tries = 60, seed = "4")
    void anyShopGetsAValidPlanWithItsOperators(@ForAll long seed) {
        Problem shop = RandomProblems.portfolio(seed, Objective.MAKESPAN, Set.of(RandomProblems.Trait.ZERO_WORK), 4, 4);
        Problem problem = withOperators(shop, 1 + Math.floorMod(seed, 5));

        Plan plan = Buffers.solve(Solvers.auto(), problem, BRIEFLY, THREE_STEP);

        assertThat(PlanCheck.check(problem, plan).errors()).isEmpty();
    }

    @Test
    void aBufferIsHandedOnToTheTasksBeforeItWithoutLengtheningThePlan() {
        // The second job has 70 to spare. Its last task gives up half, and the one before that half again.
        Problem problem = Problems.shop(new int[] {0, 100}, new int[] {1, 10, 2, 10, 3, 10});

        Plan plan = Buffers.solve(Solvers.auto(), problem, BRIEFLY, THREE_STEP);

        assertThat(plan.objective()).isEqualTo(100);
        assertThat(plan.tasks()).extracting(Assignment::buffer).containsExactly(0, 17, 18, 35);
    }

    @Test
    void whatTheMethodCannotHandleIsNamed() {
        Problem problem = Problems.shop(new int[] {0, 1}).withObjective(Objective.TARDINESS);

        assertThatThrownBy(() -> Buffers.solve(Solvers.auto(), problem, BRIEFLY, THREE_STEP.withSlack(0.1)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("tardiness")
                .hasMessageContaining("a slack");
    }

    private static Problem withOperators(Problem shop, int count) {
        Roster roster =
                new Roster(shop.roster().calendars(), shop.roster().staff(), List.of(new Pool("operators", count)));
        return Rows.withTasks(
                shop.withRoster(roster),
                (key, task) -> task.toBuilder().pool("operators").build());
    }
}
