package io.staffplan.robust;

import static io.staffplan.robust.Rows.plan;
import static io.staffplan.robust.Rows.row;
import static io.staffplan.testing.Problems.START;
import static io.staffplan.testing.Problems.at;
import static io.staffplan.testing.Problems.machine;
import static io.staffplan.testing.Problems.problem;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.staffplan.model.Assignment;
import io.staffplan.model.BadInputException;
import io.staffplan.model.Objective;
import io.staffplan.model.Person;
import io.staffplan.model.Plan;
import io.staffplan.model.Problem;
import io.staffplan.model.Project;
import io.staffplan.model.Task;
import io.staffplan.model.TaskKey;
import io.staffplan.model.WorkRange;
import io.staffplan.solve.SolveOptions;
import io.staffplan.solve.Solvers;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ForecastTest {
    private static final int RUNS = 20_000;
    private static final Task A = Task.builder("a", 1000).build();
    private static final Project PROJECT =
            Project.builder("p").due(at(1000)).tasks(A).build();
    private static final List<Person> ANN = List.of(machine("ann"));

    @Test
    void oneTaskHasThePercentilesOfItsSpread() {
        ProjectForecast forecast = forecast(PROJECT, Uncertainty.of(new Spread(1, 0.35)));

        assertThat(minutes(forecast.p50())).isCloseTo(1000, within(10.0));
        assertThat(minutes(forecast.p80())).isCloseTo(1000 * Math.exp(0.8416 * 0.35), within(15.0));
        assertThat(minutes(forecast.p95())).isCloseTo(1000 * Math.exp(1.6449 * 0.35), within(30.0));
        assertThat(forecast.onTimeChance()).isCloseTo(0.5, within(0.015));
    }

    @Test
    void aThreePointEstimateGoesBeforeAnySpread() {
        // With its mode at the least, the distribution is Beta(1, 5), whose share q ends at 1 - (1 - q)^(1/5).
        Task skewed = A.toBuilder().workRange(new WorkRange(1000, 2000)).build();

        ProjectForecast forecast =
                forecast(PROJECT.toBuilder().tasks(skewed).build(), Uncertainty.of(new Spread(3, 1)));

        assertThat(minutes(forecast.p50())).isCloseTo(2000 - 1000 * Math.pow(0.5, 0.2), within(6.0));
        assertThat(minutes(forecast.p95())).isCloseTo(2000 - 1000 * Math.pow(0.05, 0.2), within(12.0));
    }

    @Test
    void aBranchCountsByItsProbability() {
        List<Uncertainty.Way> ways = List.of(
                new Uncertainty.Way(0.7, List.of(A)),
                new Uncertainty.Way(
                        0.3, List.of(A, Task.builder("rework", 500).after("a").build())));

        ProjectForecast forecast =
                forecast(PROJECT, new Uncertainty(Spread.NONE, Map.of(), Map.of("p", ways), List.of()));

        assertThat(List.of(forecast.p50(), forecast.p80())).containsExactly(at(1000), at(1500));
        assertThat(forecast.onTimeChance()).isCloseTo(0.7, within(0.015));
    }

    @Test
    void anOverrunReachesOtherProjectsThroughTheirPeople() {
        Project second =
                Project.builder("q").tasks(Task.builder("b", 100).build()).build();
        Problem problem = problem(Objective.TARDINESS, ANN, PROJECT, second);
        Plan plan = plan(
                problem,
                row("a", "ann", 0, 1000),
                new Assignment(new TaskKey("q", "b"), "ann", null, at(1000), at(1100), 0));
        Uncertainty slowA =
                new Uncertainty(Spread.NONE, Map.of(new TaskKey("p", "a"), new Spread(2, 0)), Map.of(), List.of());

        assertThat(Forecast.of(problem, plan, slowA, 1, 1).project("q"))
                .map(ProjectForecast::p50)
                .contains(at(2100));
    }

    @Test
    void urgentArrivalsDelayWorkThatIsPlannedForLater() {
        Project later = PROJECT.toBuilder().release(at(5000)).build();
        Problem problem = problem(Objective.TARDINESS, ANN, later);
        Plan plan = plan(problem, row("a", "ann", 5000, 6000));
        Uncertainty busy =
                new Uncertainty(Spread.NONE, Map.of(), Map.of(), List.of(new Uncertainty.Arrivals(PROJECT, 1)));

        Forecast forecast = Forecast.of(problem, plan, busy, 500, 1);

        assertThat(forecast.projects())
                .singleElement()
                .satisfies(one -> assertThat(one.p80()).isAfter(at(6500)));
        assertThat(Forecast.of(problem, plan, busy, 500, 1))
                .isEqualTo(forecast)
                .isNotEqualTo(Forecast.of(problem, plan, busy, 500, 2));
    }

    @Test
    void aFreeColleagueTakesOverWorkThatAnOverrunHoldsUp() {
        Project second =
                Project.builder("q").tasks(Task.builder("b", 100).build()).build();
        Problem problem = problem(Objective.TARDINESS, List.of(machine("ann"), machine("bob")), PROJECT, second);
        Plan plan = plan(
                problem,
                row("a", "ann", 0, 1000),
                new Assignment(new TaskKey("q", "b"), "ann", null, at(1000), at(1100), 0));
        Uncertainty slowA =
                new Uncertainty(Spread.NONE, Map.of(new TaskKey("p", "a"), new Spread(2, 0)), Map.of(), List.of());

        assertThat(Forecast.of(problem, plan, slowA, 1, 1).project("q"))
                .map(ProjectForecast::p50)
                .contains(at(1101));
    }

    @Test
    void arrivalsOvertakeALateProjectOnlyIfTheyWeighMore() {
        assertThat(medianEndAmongArrivals(1, 4)).isAfter(at(30_000));
        assertThat(medianEndAmongArrivals(4, 1)).isEqualTo(at(20_000));
    }

    /** A project of twenty steps that is 19,000 minutes late, while short ones keep arriving. */
    private static Instant medianEndAmongArrivals(double ownWeight, double theirWeight) {
        List<Task> steps = IntStream.range(0, 20)
                .mapToObj(step -> Task.builder("s" + step, 1000).build())
                .toList();
        Problem problem = problem(
                Objective.TARDINESS,
                ANN,
                PROJECT.toBuilder().tasks(steps).lateWeight(ownWeight).build());
        Plan plan = plan(
                problem,
                IntStream.range(0, 20)
                        .mapToObj(step -> row("s" + step, "ann", 1000 * step, 1000 * step + 1000))
                        .toArray(Assignment[]::new));
        Project theirs = PROJECT.toBuilder().lateWeight(theirWeight).build();
        Uncertainty busy =
                new Uncertainty(Spread.NONE, Map.of(), Map.of(), List.of(new Uncertainty.Arrivals(theirs, 0.7)));
        return Forecast.of(problem, plan, busy, 200, 1).projects().get(0).p50();
    }

    @Test
    void aProjectWithATaskThatNobodyCanDoHasNoForecast() {
        Problem problem = problem(
                Objective.TARDINESS,
                ANN,
                PROJECT.toBuilder()
                        .tasks(A, Task.builder("b", 1).skill("law").build())
                        .build());
        Plan plan = Solvers.auto()
                .solve(
                        problem,
                        SolveOptions.builder().iterations(1).bestEffort(true).build());

        assertThat(Forecast.of(problem, plan, Uncertainty.of(Spread.NONE), 10, 1)
                        .projects())
                .isEmpty();
    }

    @Test
    void aRunCountOutOfRangeIsRefused() {
        Problem problem = problem(Objective.TARDINESS, ANN, PROJECT);

        assertThatThrownBy(() -> Forecast.of(
                        problem, plan(problem, row("a", "ann", 0, 1000)), Uncertainty.of(Spread.NONE), 0, 1))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("runs");
    }

    private static ProjectForecast forecast(Project project, Uncertainty uncertainty) {
        Problem problem = problem(Objective.TARDINESS, ANN, project);
        return Forecast.of(problem, plan(problem, row("a", "ann", 0, 1000)), uncertainty, RUNS, 1)
                .projects()
                .get(0);
    }

    private static double minutes(Instant moment) {
        return (double) Duration.between(START, moment).toMinutes();
    }
}
