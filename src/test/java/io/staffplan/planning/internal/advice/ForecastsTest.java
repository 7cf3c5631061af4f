package io.staffplan.planning.internal.advice;

import static io.staffplan.testing.Problems.DAY;
import static io.staffplan.testing.Problems.at;
import static io.staffplan.testing.Problems.person;
import static io.staffplan.testing.Problems.problem;
import static org.assertj.core.api.Assertions.assertThat;

import io.staffplan.model.Objective;
import io.staffplan.model.Problem;
import io.staffplan.model.Project;
import io.staffplan.model.Task;
import io.staffplan.model.TaskKey;
import io.staffplan.planning.internal.state.Insights;
import io.staffplan.planning.internal.state.MappedProject;
import io.staffplan.planning.internal.state.Route;
import io.staffplan.planning.internal.state.TaskOrigin;
import io.staffplan.robust.Spread;
import io.staffplan.robust.Uncertainty;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ForecastsTest {
    private static final Task BUILD = Task.builder("build", DAY).build();
    private static final Project PROJECT = Project.builder("p").tasks(BUILD).build();
    private static final Problem PROBLEM = problem(Objective.TARDINESS, List.of(person("ann")), PROJECT);
    private static final List<MappedProject> RUNNING = List.of(new MappedProject(
            PROJECT,
            "delivery:1",
            "delivery",
            Map.of("build", new TaskOrigin("build", "p", "delivery:1", "delivery", null, Set.of())),
            false,
            false,
            false,
            null,
            List.of(),
            List.of(new Route(0.25, List.of(BUILD)), new Route(0.75, List.of()))));

    @Test
    void tooLittleHistoryLeavesTheAssumedSpreadAndNoArrivals() {
        Uncertainty uncertainty = uncertainty(history(Insights.ENOUGH_SAMPLES - 1), false);

        assertThat(uncertainty.usual()).isEqualTo(Uncertainty.ASSUMED_SPREAD);
        assertThat(uncertainty.spreads()).isEmpty();
        assertThat(uncertainty.arrivals()).isEmpty();
        assertThat(uncertainty.routes().get("p"))
                .extracting(Uncertainty.Way::probability)
                .containsExactly(0.25, 0.75);
    }

    @Test
    void historyGivesTheSpreadsAndTheProjectsThatArrive() {
        Uncertainty uncertainty = uncertainty(history(Insights.ENOUGH_SAMPLES), false);

        assertThat(uncertainty.spreads()).isEqualTo(Map.of(new TaskKey("p", "build"), new Spread(1.5, 0.2)));
        Project typical = PROJECT.toBuilder()
                .due(at(9000))
                .lateWeight(2)
                .tasks(BUILD.toBuilder().work(2 * DAY).build())
                .build();
        assertThat(uncertainty.arrivals()).containsExactly(new Uncertainty.Arrivals(typical, 0.5));
    }

    @Test
    void measuredDurationsAreNotCorrectedTwice() {
        assertThat(uncertainty(history(Insights.ENOUGH_SAMPLES), true).spreads().values())
                .containsExactly(new Spread(1, 0.2));
    }

    private static Uncertainty uncertainty(Insights insights, boolean workIsMeasured) {
        return new Forecasts(RUNNING, insights, workIsMeasured).uncertainty(PROBLEM, key -> Optional.of(PROJECT));
    }

    private static Insights history(int samples) {
        Insights.Spread spread = new Insights.Spread(samples, 1.5, 0.2);
        return new Insights(
                List.of(new Insights.Activity("delivery", "build", "Build", samples, 2 * DAY, 3 * DAY, 0, spread)),
                List.of(),
                List.of(),
                List.of(),
                spread,
                List.of(new Insights.Arrivals("delivery", samples, 0.5, 9000, 2)));
    }
}
