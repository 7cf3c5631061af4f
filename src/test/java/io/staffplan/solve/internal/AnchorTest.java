package io.staffplan.solve.internal;

import static io.staffplan.testing.Problems.at;
import static io.staffplan.testing.Problems.machine;
import static io.staffplan.testing.Problems.problem;
import static org.assertj.core.api.Assertions.assertThat;

import io.staffplan.model.Objective;
import io.staffplan.model.Plan;
import io.staffplan.model.Problem;
import io.staffplan.model.Project;
import io.staffplan.model.Task;
import io.staffplan.solve.Baseline;
import io.staffplan.solve.SolveOptions;
import io.staffplan.solve.Solvers;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnchorTest {
    private static final int WEEK = 7 * 24 * 60;

    @ParameterizedTest
    @CsvSource({"5, 50", "0, 50", "-1, 100", "-9, 500"})
    void puttingATaskOffCostsMoreTheLongerItsProjectIsOverdue(int dueInWeeks, double cost) {
        Problem problem = problem(
                Objective.TARDINESS,
                List.of(machine("ada")),
                Project.builder("p")
                        .due(at((long) dueInWeeks * WEEK))
                        .tasks(Task.builder("t", 60).build())
                        .build());
        Plan plan = Solvers.auto()
                .solve(problem, SolveOptions.builder().iterations(0).build());

        Anchor anchor = Anchor.of(new Instance(problem), new Baseline(plan, 1000, 0.5));

        assertThat(anchor.changeCost(0, 0, 100)).isEqualTo(cost);
    }
}
