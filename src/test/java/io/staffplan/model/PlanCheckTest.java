package io.staffplan.model;

import static io.staffplan.testing.Problems.at;
import static io.staffplan.testing.Problems.machine;
import static io.staffplan.testing.Problems.person;
import static io.staffplan.testing.Problems.problem;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlanCheckTest {
    private static final List<Person> STAFF = List.of(
            machine("ada", "java").toBuilder().hourlyCost(90).build(), machine("bo", "qa"), person("cy", "java"));
    private static final Task BUILD = Task.builder("build", 60).skill("java").build();

    @ParameterizedTest
    @CsvSource({
        "TARDINESS, 50, 60",
        "TARDINESS, 100, 0",
        "EARLINESS_TARDINESS, 100, 60",
        "FLOWTIME, 50, 140",
        "MAKESPAN, 50, 80",
        "COST, 50, 90"
    })
    void scoresEachObjective(Objective objective, int due, double score) {
        Project project = Project.builder("p")
                .release(at(10))
                .due(at(due))
                .lateWeight(2)
                .earlyWeight(3)
                .tasks(BUILD)
                .build();

        assertThat(PlanCheck.planOf(problem(objective, STAFF, project), List.of(row("build", "ada", 20, 80)), List.of())
                        .objective())
                .isEqualTo(score);
    }

    @Test
    void refusesADoubleBooking() {
        assertThat(errors(of(BUILD, test().build()), row("build", "ada", 0, 60), row("test", "ada", 59, 89)))
                .containsExactly("ada: is double-booked with p/build and p/test.");
    }

    @Test
    void letsATeamHoldAsManyTasksAsItsCapacity() {
        Problem problem = of(BUILD, test().build());
        Person team = STAFF.get(0).toBuilder().capacity(2).build();

        assertThat(errors(
                        problem.withRoster(problem.roster().withStaff(List.of(team))),
                        row("build", "ada", 0, 60),
                        row("test", "ada", 30, 60)))
                .isEmpty();
    }

    @Test
    void refusesTwoTasksOnOnePoolMember() {
        Problem plain =
                of(BUILD.toBuilder().pool("rigs").build(), test().pool("rigs").build());
        Problem problem = plain.withRoster(new Roster(plain.roster().calendars(), STAFF, List.of(new Pool("rigs", 2))));
        Assignment build = new Assignment(new TaskKey("p", "build"), "ada", 1, at(0), at(60), 0);

        assertThat(errors(problem, build, new Assignment(new TaskKey("p", "test"), "bo", 1, at(30), at(60), 0)))
                .singleElement()
                .asString()
                .startsWith("rigs #1: is double-booked");
        assertThat(errors(problem, build, row("test", "bo", 30, 60)))
                .singleElement()
                .asString()
                .contains("needs an operator");
    }

    @Test
    void refusesAMissingTaskAndARepeatedOne() {
        assertThat(errors(of(BUILD, test().build()), row("build", "ada", 0, 60), row("build", "ada", 0, 60)))
                .containsExactly("p/build: is planned twice.", "p/test: is not in the plan.");
    }

    @Test
    void refusesSomebodyWithoutTheSkill() {
        assertThat(errors(of(BUILD), row("build", "bo", 0, 60)))
                .singleElement()
                .asString()
                .contains("bo is not among those");
    }

    @Test
    void refusesTheWrongAmountOfWorkAndAnEndOutsideWorkingTime() {
        assertThat(errors(of(BUILD), row("build", "cy", 450, 510)))
                .containsExactly("p/build: needs 60 working minutes, and gets 30.");
        assertThat(errors(of(BUILD), row("build", "cy", 420, 510)))
                .singleElement()
                .asString()
                .contains("outside the working time");
    }

    @Test
    void refusesAStartWithinTheMinimumLag() {
        Problem problem =
                of(BUILD, test().after(List.of(new Link("build", 15, null))).build());

        assertThat(errors(problem, row("build", "ada", 0, 60), row("test", "bo", 74, 104)))
                .singleElement()
                .asString()
                .contains("the least allowed is 15");
    }

    @Test
    void refusesBrokenPersonRulesUnlessAPinBreaksThem() {
        Assignment[] rows = {row("build", "ada", 0, 60), row("test", "ada", 60, 90)};
        Problem pinned = of(
                BUILD,
                test().notSameAs(List.of("build")).pin(new Pin("ada", null)).build());

        assertThatThrownBy(() -> PlanCheck.planOf(
                        of(BUILD, test().notSameAs(List.of("build")).build()), List.of(rows), List.of()))
                .hasMessageContaining("must go to different people");
        assertThat(PlanCheck.planOf(pinned, List.of(rows), List.of()).violations())
                .extracting(Violation::rule)
                .containsExactly(Violation.Rule.NOT_SAME_AS);
    }

    @Test
    void passesAMissedDeadlineOnlyIfItIsDeclaredExactly() {
        Problem tight = problem(
                Objective.TARDINESS,
                STAFF,
                Project.builder("p").deadline(at(50)).tasks(BUILD).build());
        Plan declared = PlanCheck.planOf(tight, List.of(row("build", "ada", 0, 60)), List.of());

        assertThat(PlanCheck.check(tight, declared).isValid()).isTrue();
        assertThat(errors(tight, row("build", "ada", 0, 60)))
                .containsExactly("p/build: The project ends 10m after its deadline.");
        assertThat(PlanCheck.check(of(BUILD), declared).errors())
                .singleElement()
                .asString()
                .contains("declares a deadline violation");
    }

    @Test
    void refusesAFalseScoreAndABoundAboveIt() {
        Plan plan =
                new Plan(PlanStatus.FEASIBLE, 5, 3, 0, 0, List.of(row("build", "ada", 0, 60)), List.of(), List.of());

        assertThat(PlanCheck.check(of(BUILD), plan).errors())
                .containsExactly(
                        "The plan claims 5, but its tardiness is 0.",
                        "The lower bound 3 is above the plan's own score of 0.");
    }

    @Test
    void refusesToParkWhatSomebodyCanDo() {
        TaskKey key = new TaskKey("p", "build");

        assertThatThrownBy(() -> PlanCheck.planOf(of(BUILD), List.of(), List.of(new ParkedTask(key, key, "", ""))))
                .hasMessageContaining("is parked, though it can be planned");
    }

    @Test
    void countsOnlyWhatRemainsOfWorkInProgress() {
        Task started = BUILD.toBuilder()
                .pin(new Pin("ada", null))
                .progress(new Progress(at(-500), 20))
                .build();

        assertThat(errors(of(started), row("build", "ada", -500, 20))).isEmpty();
        assertThat(errors(of(started), row("build", "ada", 5, 25)))
                .singleElement()
                .asString()
                .contains("has to pause for 5m");
    }

    private static Task.Builder test() {
        return Task.builder("test", 30);
    }

    private static Problem of(Task... tasks) {
        return problem(
                Objective.TARDINESS, STAFF, Project.builder("p").tasks(tasks).build());
    }

    private static Assignment row(String task, String assignee, int start, int end) {
        return new Assignment(new TaskKey("p", task), assignee, null, at(start), at(end), 0);
    }

    private static List<String> errors(Problem problem, Assignment... rows) {
        return PlanCheck.check(problem, new Plan(PlanStatus.FEASIBLE, 0, 0, 0, 0, List.of(rows), List.of(), List.of()))
                .errors();
    }
}
