package io.staffplan.robust;

import static io.staffplan.robust.Rows.plan;
import static io.staffplan.robust.Rows.row;
import static io.staffplan.robust.Rows.starts;
import static io.staffplan.testing.Problems.HOUR;
import static io.staffplan.testing.Problems.at;
import static io.staffplan.testing.Problems.machine;
import static io.staffplan.testing.Problems.person;
import static io.staffplan.testing.Problems.problem;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.staffplan.model.Assignment;
import io.staffplan.model.BadInputException;
import io.staffplan.model.Objective;
import io.staffplan.model.Person;
import io.staffplan.model.Plan;
import io.staffplan.model.Problem;
import io.staffplan.model.Project;
import io.staffplan.model.Task;
import io.staffplan.model.TaskKey;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BuffersTest {
    private static final List<Person> ANN = List.of(machine("ann"));
    private static final Project CHAIN = Project.builder("p")
            .tasks(
                    Task.builder("a", 100).build(),
                    Task.builder("b", 100).after("a").build(),
                    Task.builder("c", 100).after("b").build())
            .build();
    private static final List<Assignment> TIGHT =
            List.of(row("a", "ann", 0, 100), row("b", "ann", 100, 200), row("c", "ann", 200, 300));

    @Test
    void aBufferEndsAtTheNextTaskAndRobustnessIsTheShareOfDelaysThatFit() {
        Problem problem = problem(Objective.MAKESPAN, ANN, CHAIN);
        Plan plan = plan(problem, row("a", "ann", 0, 100), row("b", "ann", 104, 204), row("c", "ann", 230, 330));

        Plan measured = Buffers.measure(problem, plan, BufferOptions.forFile(0));

        assertThat(measured.tasks()).extracting(Assignment::buffer).containsExactly(4, 26, 0);
        assertThat(measured.robustness()).isEqualTo((4 + 10 + 0) / 3.0 / 10);
    }

    @Test
    void aBufferCountsWorkingTimeOnly() {
        Project project = Project.builder("p")
                .tasks(
                        Task.builder("a", 7 * HOUR).build(),
                        Task.builder("b", HOUR).build())
                .build();
        Problem problem = problem(Objective.MAKESPAN, List.of(person("ann")), project);
        Plan plan = plan(problem, row("a", "ann", 0, 7 * HOUR), row("b", "ann", 25 * HOUR, 26 * HOUR));

        assertThat(Buffers.measure(problem, plan, BufferOptions.forFile(0)).tasks())
                .extracting(Assignment::buffer)
                .containsExactly(2 * HOUR, 0);
    }

    @Test
    void aTeamsTaskCanRunOnUntilOthersFillTheTeam() {
        Project project = Project.builder("p")
                .tasks(Stream.of("a", "b", "c")
                        .map(id -> Task.builder(id, 100).build())
                        .toList())
                .build();
        Problem problem = problem(
                Objective.MAKESPAN,
                List.of(machine("team").toBuilder().capacity(2).build()),
                project);
        Plan plan = plan(problem, row("a", "team", 0, 100), row("b", "team", 100, 200), row("c", "team", 130, 230));

        assertThat(Buffers.measure(problem, plan, BufferOptions.forFile(0)).tasks())
                .extracting(Assignment::buffer)
                .containsExactly(30, 30, 0);
    }

    @Test
    void slackIsSharedEvenlyAlongAChain() {
        Problem problem = problem(Objective.MAKESPAN, ANN, CHAIN);

        Plan spread = Buffers.spread(problem, plan(problem, TIGHT), BufferOptions.forFile(0.04));

        assertThat(starts(spread)).containsExactly(0L, 106L, 212L);
        assertThat(spread.objective()).isEqualTo(312);
    }

    @Test
    void slackThatBuysNothingIsNotSpent() {
        Problem problem = problem(Objective.MAKESPAN, ANN, CHAIN);

        assertThat(Buffers.spread(problem, plan(problem, TIGHT), BufferOptions.forFile(1))
                        .objective())
                .isEqualTo(320);
    }

    @Test
    void buffersStopAtTheDueDateAndALateProjectGetsNone() {
        Problem onTime =
                problem(Objective.TARDINESS, ANN, CHAIN.toBuilder().due(at(308)).build());
        Problem late =
                problem(Objective.TARDINESS, ANN, CHAIN.toBuilder().due(at(299)).build());

        assertThat(starts(Buffers.spread(onTime, plan(onTime, TIGHT), BufferOptions.live(0.5))))
                .containsExactly(0L, 104L, 208L);
        assertThat(starts(Buffers.spread(late, plan(late, TIGHT), BufferOptions.live(0.5))))
                .containsExactly(0L, 100L, 200L);
    }

    @Test
    void startsThatPeopleKnowAreKeptWhereTheyFit() {
        Problem problem = problem(Objective.TARDINESS, ANN, CHAIN);
        Plan known = plan(problem, row("a", "ann", 0, 100), row("b", "ann", 103, 203), row("c", "ann", 900, 1000));

        Plan spread = Buffers.spread(
                problem, plan(problem, TIGHT), BufferOptions.live(0.1).withPrevious(known));

        assertThat(starts(spread)).containsExactly(0L, 103L, 213L);
    }

    @Test
    void aMeasuredSpreadSizesItsTasksBuffer() {
        Problem problem = problem(Objective.TARDINESS, ANN, CHAIN);
        BufferOptions options = BufferOptions.live(1)
                .withSpreads(Map.of(new TaskKey("p", "a"), new Spread(1.5, 0), new TaskKey("p", "b"), Spread.NONE));

        assertThat(starts(Buffers.spread(problem, plan(problem, TIGHT), options)))
                .containsExactly(0L, 150L, 250L);
    }

    @Test
    void theCurveEndsWhereMoreSlackBuysNothing() {
        Problem problem = problem(Objective.MAKESPAN, ANN, CHAIN);

        assertThat(Buffers.tradeOff(problem, plan(problem, TIGHT), BufferOptions.forFile(0)))
                .extracting(TradeOff::length)
                .containsExactly(300L, 306L, 315L, 320L);
    }

    @Test
    void aSlackOrDelayOutOfRangeIsRefused() {
        assertThatThrownBy(() -> BufferOptions.forFile(-0.1))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("slack");
        assertThatThrownBy(() -> BufferOptions.live(0.1).withMaxDelay(0)).hasMessageContaining("max delay");
    }
}
