package io.staffplan.solve;

import static io.staffplan.testing.Problems.at;
import static io.staffplan.testing.Problems.machine;
import static io.staffplan.testing.Problems.person;
import static io.staffplan.testing.Problems.problem;
import static org.assertj.core.api.Assertions.assertThat;

import io.staffplan.format.ProblemFile;
import io.staffplan.model.Assignment;
import io.staffplan.model.Objective;
import io.staffplan.model.Person;
import io.staffplan.model.Pin;
import io.staffplan.model.Plan;
import io.staffplan.model.PlanStatus;
import io.staffplan.model.Problem;
import io.staffplan.model.Project;
import io.staffplan.model.Task;
import io.staffplan.model.TaskKey;
import io.staffplan.model.Violation;
import io.staffplan.testing.RandomProblems;
import io.staffplan.testing.RandomProblems.Trait;
import io.staffplan.testing.TestData;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AutoTest {
    private static final SolveOptions STRICT =
            SolveOptions.builder().iterations(50_000).build();
    private static final SolveOptions LIVE = STRICT.toBuilder().bestEffort(true).build();
    private static final List<Person> ADA = List.of(machine("ada", "java"));
    private static final Problem BUSY = RandomProblems.portfolio(
            3, Objective.FLOWTIME, EnumSet.of(Trait.CHOICES, Trait.GRAPHS, Trait.CALENDARS), 20, 5);

    @Test
    void theHeavierProjectGoesFirst() {
        Plan plan = Solvers.auto()
                .solve(
                        problem(
                                Objective.TARDINESS,
                                ADA,
                                single("light", 60).due(at(60)).build(),
                                single("heavy", 60).due(at(60)).lateWeight(3).build()),
                        STRICT);

        assertThat(plan.objective()).isEqualTo(60);
        assertThat(plan.status()).isEqualTo(PlanStatus.OPTIMAL);
    }

    @Test
    void aDeadlineOutranksAnyWeight() {
        Plan plan = Solvers.auto()
                .solve(
                        problem(
                                Objective.TARDINESS,
                                ADA,
                                single("bound", 60).deadline(at(119)).build(),
                                single("heavy", 60).due(at(60)).lateWeight(1000).build()),
                        LIVE);

        assertThat(plan.objective()).isEqualTo(60_000);
        assertThat(plan.violations()).isEmpty();
    }

    @Test
    void deadlinesThatCannotHoldAreInfeasibleOrMissedByTheLeast() {
        Problem problem = problem(
                Objective.TARDINESS,
                ADA,
                single("long", 60).deadline(at(70)).build(),
                single("short", 20).deadline(at(30)).build());

        assertThat(Solvers.auto().solve(problem, STRICT).status()).isEqualTo(PlanStatus.INFEASIBLE);
        assertThat(Solvers.auto().solve(problem, LIVE).violations())
                .extracting(Violation::minutes)
                .containsExactly(10L);
    }

    @Test
    void aTaskThatNobodyCanDoIsParkedWithItsSuccessors() {
        Problem problem = problem(
                Objective.TARDINESS,
                ADA,
                Project.builder("p")
                        .tasks(
                                Task.builder("build", 60).build(),
                                Task.builder("paint", 60)
                                        .skill("art")
                                        .after("build")
                                        .build(),
                                Task.builder("ship", 60).after("paint").build())
                        .build());

        Plan live = Solvers.auto().solve(problem, LIVE);

        assertThat(live.tasks()).extracting(row -> row.key().task()).containsExactly("build");
        assertThat(live.parked())
                .extracting(
                        parked -> parked.key().task() + " for " + parked.cause().task())
                .containsExactly("paint for paint", "ship for paint");
        assertThat(Solvers.auto().solve(problem, STRICT).status()).isEqualTo(PlanStatus.INFEASIBLE);
    }

    @Test
    void workThatALeaverHasNoTimeForIsParked() {
        Person leaver =
                person("ada").toBuilder().leaves(LocalDate.of(2027, 3, 1)).build();
        Project project = Project.builder("p")
                .tasks(
                        Task.builder("a", 300).build(),
                        Task.builder("b", 300).after("a").build(),
                        Task.builder("c", 0).after("b").build())
                .build();

        Plan plan = Solvers.auto()
                .solve(
                        problem(
                                Objective.TARDINESS,
                                List.of(leaver),
                                project,
                                single("q", 100).build()),
                        LIVE);

        assertThat(plan.parked()).extracting(parked -> parked.key().toString()).containsExactly("p/b", "p/c");
    }

    @Test
    void aPinHoldsItsPersonAndItsStart() {
        Task pinned =
                Task.builder("t", 60).skill("java").pin(new Pin("bo", at(30))).build();
        Problem problem = problem(
                Objective.FLOWTIME,
                List.of(machine("ada", "java"), machine("bo")),
                Project.builder("p").tasks(pinned).build());

        Plan plan = Solvers.auto().solve(problem, LIVE);

        assertThat(plan.tasks()).containsExactly(new Assignment(new TaskKey("p", "t"), "bo", null, at(30), at(90), 0));
        assertThat(plan.violations()).extracting(Violation::rule).containsExactly(Violation.Rule.ELIGIBILITY);
    }

    @Test
    void aReplanKeepsItsPeopleWhereChangeCostsMoreThanItWins() {
        Plan rough =
                Solvers.auto().solve(BUSY, SolveOptions.builder().iterations(0).build());

        Plan costly = Solvers.auto()
                .solve(
                        BUSY,
                        LIVE.toBuilder().baseline(new Baseline(rough, 1e7, 0)).build());
        Plan free = Solvers.auto()
                .solve(
                        BUSY,
                        LIVE.toBuilder().baseline(new Baseline(rough, 0, 0)).build());

        assertThat(assignees(costly)).isEqualTo(assignees(rough));
        assertThat(assignees(free)).isNotEqualTo(assignees(rough));
        assertThat(free.objective()).isLessThan(costly.objective());
    }

    @Test
    void cancellingReturnsTheBestPlanSoFar() {
        List<Improvement> seen = Collections.synchronizedList(new ArrayList<>());
        SolveOptions options = SolveOptions.builder()
                .timeLimit(Duration.ofDays(1))
                .threads(2)
                .listener(seen::add)
                .cancelWhen(() -> seen.size() >= 2)
                .build();

        Plan plan = Solvers.auto().solve(BUSY, options);

        assertThat(plan.objective()).isEqualTo(seen.get(seen.size() - 1).objective());
    }

    @ParameterizedTest
    @CsvSource({"jobshop/ft06.txt, 55", "jobshop/la02.txt, 655", "jobshop/orb07.txt, 397", "flexible/mk01.fjs, 40"})
    void findsTheKnownOptimum(String file, int makespan) {
        Problem problem = ProblemFile.read(TestData.path(file)).problem();

        assertThat(Solvers.auto()
                        .solve(
                                problem,
                                SolveOptions.builder().iterations(400_000).build())
                        .objective())
                .isEqualTo(makespan);
    }

    private static Project.Builder single(String id, int work) {
        return Project.builder(id).tasks(Task.builder("t", work).build());
    }

    private static List<String> assignees(Plan plan) {
        return plan.tasks().stream().map(Assignment::assignee).toList();
    }
}
