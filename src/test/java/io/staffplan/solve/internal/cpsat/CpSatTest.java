package io.staffplan.solve.internal.cpsat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.staffplan.model.Absence;
import io.staffplan.model.BadInputException;
import io.staffplan.model.Link;
import io.staffplan.model.Objective;
import io.staffplan.model.Person;
import io.staffplan.model.Plan;
import io.staffplan.model.PlanStatus;
import io.staffplan.model.Problem;
import io.staffplan.model.Project;
import io.staffplan.model.Task;
import io.staffplan.model.Violation;
import io.staffplan.solve.Baseline;
import io.staffplan.solve.SolveOptions;
import io.staffplan.solve.Solvers;
import io.staffplan.testing.Enumeration;
import io.staffplan.testing.Problems;
import io.staffplan.testing.RandomProblems;
import io.staffplan.testing.RandomProblems.Trait;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;

class CpSatTest {
    private static final Offset<Double> ROUNDING = Offset.offset(1e-6);
    private static final SolveOptions TO_THE_END =
            SolveOptions.builder().iterations(20_000).build();

    private static Plan solve(Problem problem, SolveOptions options) {
        return Solvers.named("cp-sat").solve(problem, options);
    }

    @Property(tries = 150, seed = "1", shrinking = ShrinkingMode.OFF)
    void provesWhatEnumerationFinds(@ForAll long seed, @ForAll Objective objective) {
        Problem problem = RandomProblems.tiny(
                seed,
                objective == Objective.EARLINESS_TARDINESS ? Objective.TARDINESS : objective,
                RandomProblems.allBut(Trait.MAX_LAGS, Trait.LIVE_STATE));

        assertAgrees(solve(problem, TO_THE_END), Enumeration.optimum(problem));
    }

    @Property(tries = 150, seed = "2", shrinking = ShrinkingMode.OFF)
    void neverLosesToEnumerationWhereWaitingPays(@ForAll long seed, @ForAll Objective objective) {
        Problem problem = RandomProblems.tiny(seed, objective, RandomProblems.allBut());
        Plan plan = solve(problem, TO_THE_END);

        Enumeration.onGrid(problem, Problems.HOUR, 8 * Problems.HOUR).ifPresent(known -> {
            assertThat(plan.status().hasPlan()).isTrue();
            assertThat(plan.objective()).isLessThanOrEqualTo(known + ROUNDING.value);
        });
    }

    @Property(tries = 40, seed = "3", shrinking = ShrinkingMode.OFF)
    void itsBoundHoldsForThePlansOfAuto(@ForAll long seed) {
        Problem problem = RandomProblems.any(seed);
        Plan own = solve(problem, SolveOptions.builder().iterations(100).build());
        Plan other = Solvers.auto()
                .solve(problem, SolveOptions.builder().iterations(2000).build());

        if (other.status().hasPlan()) {
            assertThat(own.status()).isNotEqualTo(PlanStatus.INFEASIBLE);
            assertThat(own.lowerBound()).isLessThanOrEqualTo(other.objective() + ROUNDING.value);
        }
        if (own.status().hasPlan()) {
            assertThat(other.status()).isNotEqualTo(PlanStatus.INFEASIBLE);
            assertThat(other.lowerBound()).isLessThanOrEqualTo(own.objective() + ROUNDING.value);
        }
    }

    @Test
    void looksPastItsFirstHorizonBeforeItCallsAProblemInfeasible() {
        // The second task must follow at once, and its person is away for six weeks.
        Person away = Problems.person("bo").toBuilder()
                .absences(List.of(new Absence(LocalDate.of(2027, 3, 1), LocalDate.of(2027, 4, 11))))
                .build();
        Project project = Project.builder("p")
                .tasks(
                        Task.builder("a", 60).candidates(List.of("al")).build(),
                        Task.builder("b", 60)
                                .candidates(List.of("bo"))
                                .after(List.of(new Link("a", 0, 0)))
                                .build())
                .build();

        Plan plan =
                solve(Problems.problem(Objective.MAKESPAN, List.of(Problems.person("al"), away), project), TO_THE_END);

        // Task a ends one minute into Monday 12 April, since b cannot start on the Friday at which a could end.
        assertAgrees(plan, OptionalDouble.of(42 * 24 * 60 + 1 + 60));
    }

    @Test
    void provesAnOptimumUnderWeightsThatNoDecimalHolds() {
        Project[] projects = IntStream.of(3, 7)
                .mapToObj(part -> Project.builder("p" + part)
                        .lateWeight(1.0 / part)
                        .tasks(Task.builder("t", 10).build())
                        .build())
                .toArray(Project[]::new);

        Plan plan = solve(Problems.problem(Objective.FLOWTIME, List.of(Problems.machine("m")), projects), TO_THE_END);

        assertAgrees(plan, OptionalDouble.of(10.0 / 3 + 20.0 / 7));
    }

    @Test
    void missesDeadlinesByAsLittleAsPossibleWhenItMustPlan() {
        // The short project first misses by 0 + 30 minutes; the long one first, by 10 + 25.
        Problem problem = Problems.problem(
                Objective.MAKESPAN, List.of(Problems.machine("m")), dueBy("long", 50, 40), dueBy("short", 20, 45));

        assertThat(solve(problem, TO_THE_END).status()).isEqualTo(PlanStatus.INFEASIBLE);
        assertThat(solve(problem, TO_THE_END.toBuilder().bestEffort(true).build())
                        .violations())
                .extracting(Violation::minutes)
                .containsExactly(30L);
    }

    @Test
    void keepsABaselineThatIsDearToLeave() {
        List<Person> staff = List.of(Problems.machine("al"), Problems.machine("bo"));
        Project[] projects = {dueBy("p", 50, 500), dueBy("q", 20, 500)};
        Plan alone = solve(Problems.problem(Objective.FLOWTIME, staff.subList(0, 1), projects), TO_THE_END);
        Problem problem = Problems.problem(Objective.FLOWTIME, staff, projects);

        assertThat(solve(
                                problem,
                                TO_THE_END.toBuilder()
                                        .baseline(new Baseline(alone, 21, 0))
                                        .build())
                        .objective())
                .isEqualTo(90);
        assertThat(solve(
                                problem,
                                TO_THE_END.toBuilder()
                                        .baseline(new Baseline(alone, 19, 0))
                                        .build())
                        .objective())
                .isEqualTo(70);
    }

    @Test
    void givesTheSamePlanForTheSameIterations() {
        Problem problem = RandomProblems.portfolio(1, Objective.FLOWTIME, Set.of(Trait.CHOICES), 10, 3);
        SolveOptions options = SolveOptions.builder().iterations(300).build();

        Plan first = solve(problem, options);

        assertThat(first.status()).isEqualTo(PlanStatus.FEASIBLE);
        assertThat(solve(problem, options).tasks()).isEqualTo(first.tasks());
    }

    @Test
    void returnsItsBestPlanWhenCancelled() {
        Problem problem = RandomProblems.portfolio(1, Objective.FLOWTIME, Set.of(Trait.CHOICES), 15, 3);
        SolveOptions options = SolveOptions.builder()
                .timeLimit(Duration.ofHours(1))
                .cancelWhen(() -> Thread.getAllStackTraces().keySet().stream()
                        .anyMatch(thread -> thread.getName().equals("staffplan-cp-sat")))
                .build();

        assertThat(solve(problem, options).status()).isEqualTo(PlanStatus.FEASIBLE);
    }

    @Test
    void refusesAProblemThatWouldExhaustMemory() {
        Problem problem = RandomProblems.portfolio(1, Objective.FLOWTIME, Set.of(Trait.CHOICES), 300, 400);

        assertThatThrownBy(() -> solve(problem, TO_THE_END))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("pairs of a task and a person")
                .hasMessageContaining("Use the solver auto.");
    }

    @Test
    void saysWhatToAddWhereOrToolsIsAbsent() throws IOException, ReflectiveOperationException {
        URL[] ownClasses = Stream.of(CpSat.class, WithoutOrTools.class)
                .map(type -> type.getProtectionDomain().getCodeSource().getLocation())
                .toArray(URL[]::new);
        try (URLClassLoader bare = new URLClassLoader(ownClasses, ClassLoader.getPlatformClassLoader())) {
            Runnable solving = bare.loadClass(WithoutOrTools.class.getName())
                    .asSubclass(Runnable.class)
                    .getConstructor()
                    .newInstance();

            assertThatThrownBy(solving::run).hasMessageContaining("Add the dependency com.google.ortools:ortools-java");
        }
    }

    /** Runs in a class loader that has the project's classes alone. */
    public static final class WithoutOrTools implements Runnable {
        @Override
        public void run() {
            Problem problem = Problems.shop(new int[] {0, 1});
            SolveOptions options = SolveOptions.builder().iterations(1).build();
            Solvers.auto().solve(problem, options);
            Solvers.named("cp-sat").solve(problem, options);
        }
    }

    private static Project dueBy(String id, int work, int deadline) {
        return Project.builder(id)
                .deadline(Problems.at(deadline))
                .tasks(Task.builder("t", work).build())
                .build();
    }

    private static void assertAgrees(Plan plan, OptionalDouble optimum) {
        assertThat(plan.status()).isEqualTo(optimum.isPresent() ? PlanStatus.OPTIMAL : PlanStatus.INFEASIBLE);
        optimum.ifPresent(value -> assertThat(plan.objective()).isCloseTo(value, ROUNDING));
    }
}
