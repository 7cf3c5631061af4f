package io.staffplan.planning.internal.advice;

import static io.staffplan.testing.Problems.HOUR;
import static io.staffplan.testing.Problems.at;
import static io.staffplan.testing.Problems.person;
import static io.staffplan.testing.Problems.problem;
import static org.assertj.core.api.Assertions.assertThat;

import io.staffplan.model.Assignment;
import io.staffplan.model.Objective;
import io.staffplan.model.Plan;
import io.staffplan.model.PlanCheck;
import io.staffplan.model.Problem;
import io.staffplan.model.Project;
import io.staffplan.model.Task;
import io.staffplan.model.TaskKey;
import io.staffplan.solve.SolveOptions;
import io.staffplan.solve.Solvers;
import io.staffplan.testing.RandomProblems;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class PlanReadingTest {
    private static final TaskKey AUDIT = new TaskKey("bank", "audit");
    private static final TaskKey BUILD = new TaskKey("shop", "build");
    private static final TaskKey TEST = new TaskKey("shop", "test");
    private static final TaskKey NOTES = new TaskKey("shop", "notes");
    private static final Problem PROBLEM = problem(
            Objective.TARDINESS,
            List.of(
                    person("ann", "code", "law"),
                    person("bob", "qa").toBuilder()
                            .skills(Map.of("qa", 1.0, "code", 0.25))
                            .build()),
            Project.builder("bank")
                    .name("Bank")
                    .tasks(Task.builder("audit", 4 * HOUR).skill("law").build())
                    .build(),
            Project.builder("shop")
                    .tasks(
                            Task.builder("build", 4 * HOUR).skill("code").build(),
                            Task.builder("test", 2 * HOUR)
                                    .skill("qa")
                                    .after("build")
                                    .build(),
                            Task.builder("notes", HOUR).skill("law").build())
                    .build());
    private static final Plan PLAN = PlanCheck.planOf(
            PROBLEM,
            List.of(
                    row(AUDIT, "ann", 0, 4),
                    row(BUILD, "ann", 4, 8),
                    row(TEST, "bob", 25, 27),
                    row(NOTES, "ann", 24, 25)),
            List.of());
    private static final PlanReading READING = new PlanReading(PROBLEM, PLAN);

    @Test
    void aTaskNamesWhatItsPersonIsBusyWithAndWhoElseCouldDoIt() {
        Why why = why(BUILD);

        // Bob needs 16 hours, which first fit after his test ends on Tuesday at 12:00.
        assertThat(why.candidates()).containsExactly(new Why.Candidate("bob", "bob", 16 * HOUR, at(75 * HOUR)));
        assertThat(why.person()).isEqualTo("ann finishes it soonest; bob, the next best, would end 2d 19h later.");
        assertThat(why.time()).isEqualTo("ann is busy with \"audit\" of Bank before it.");
        assertThat(why.waitsFor()).isEqualTo(AUDIT);
    }

    @Test
    void buffersAndNightsAreToldApart() {
        assertThat(why(TEST).person()).isEqualTo("bob is the only one who may do it.");
        assertThat(why(TEST).time())
                .isEqualTo("It follows \"build\", and starts after a buffer of 1h of working time.");
        assertThat(why(NOTES).time()).endsWith("and starts when ann is next at work.");
    }

    @Test
    void aProjectThatTheAskerMayNotSeeIsNotNamed() {
        Why why = READING.why(BUILD, "shop"::equals).orElseThrow();

        assertThat(why.time()).isEqualTo("ann is busy with another project before it.");
        assertThat(why.waitsFor()).isNull();
    }

    @Test
    void aCriticalChainRunsThroughOtherProjects() {
        assertThat(READING.criticalChains())
                .isEqualTo(Map.of("bank", List.of(AUDIT), "shop", List.of(AUDIT, BUILD, TEST)));
        assertThat(READING.criticalTasks()).containsExactlyInAnyOrder(AUDIT, BUILD, TEST);
    }

    @Test
    void loadIsCountedByWeekInWorkingMinutes() {
        WeeklyLoad load = WeeklyLoad.of(PROBLEM, PLAN, LocalDate.of(2027, 3, 3), 2);

        assertThat(load.weeks()).containsExactly(LocalDate.of(2027, 3, 1), LocalDate.of(2027, 3, 8));
        assertThat(load.staff().get(0).planned()).containsExactly(9L * HOUR, 0L);
        assertThat(load.staff().get(0).available()).containsExactly(40L * HOUR, 40L * HOUR);
    }

    @Property(tries = 150, seed = "1")
    void everyRowOfAnyPlanHasItsReasons(@ForAll long seed) {
        Problem problem = RandomProblems.any(seed);
        Plan plan = Solvers.auto()
                .solve(
                        problem,
                        SolveOptions.builder().iterations(20).bestEffort(true).build());
        PlanReading reading = new PlanReading(problem, plan);

        for (Assignment row : plan.tasks()) {
            Why why = reading.why(row.key(), project -> true).orElseThrow();
            assertThat(why.time()).endsWith(".").doesNotContain("null");
            assertThat(why.candidates()).noneMatch(other -> other.id().equals(row.assignee()));
            assertThat(reading.criticalChains().get(row.key().project()))
                    .last()
                    .extracting(TaskKey::project)
                    .isEqualTo(row.key().project());
        }
    }

    private static Why why(TaskKey key) {
        return READING.why(key, project -> true).orElseThrow();
    }

    private static Assignment row(TaskKey key, String assignee, int fromHour, int toHour) {
        return new Assignment(key, assignee, null, at(fromHour * (long) HOUR), at(toHour * (long) HOUR), 0);
    }
}
