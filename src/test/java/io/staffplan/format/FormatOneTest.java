package io.staffplan.format;

import static org.assertj.core.api.Assertions.assertThat;

import io.staffplan.model.Assignment;
import io.staffplan.model.Link;
import io.staffplan.model.ParkedTask;
import io.staffplan.model.Pin;
import io.staffplan.model.Plan;
import io.staffplan.model.PlanStatus;
import io.staffplan.model.Progress;
import io.staffplan.model.Task;
import io.staffplan.model.TaskKey;
import io.staffplan.model.Violation;
import io.staffplan.model.WorkRange;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The stored files are what users have. A release that cannot read them has broken its promise, so never edit them. */
class FormatOneTest {
    private static final String PROBLEM = Samples.text("format-1/problem.json");
    private static final String PLAN = Samples.text("format-1/plan.json");
    private static final String ROSTER = Samples.text("format-1/roster.json");

    @Test
    void everyFieldIsWrittenAsItWasRead() {
        assertThat(ProblemJson.write(ProblemJson.read(PROBLEM))).isEqualTo(PROBLEM);
        assertThat(PlanJson.write(PlanJson.read(PLAN))).isEqualTo(PLAN);
        assertThat(RosterJson.write(RosterJson.read(ROSTER))).isEqualTo(ROSTER);
    }

    @Test
    void theTasksKeepTheirMeaning() {
        assertThat(ProblemJson.read(PROBLEM).projects().get(0).tasks())
                .containsExactly(
                        Task.builder("build", 960)
                                .name("Build it")
                                .workRange(new WorkRange(480, 2400))
                                .skill("backend")
                                .pool("rigs")
                                .pin(new Pin("ada", null))
                                .progress(new Progress(Instant.parse("2027-02-26T21:00:30.500Z"), 360))
                                .build(),
                        Task.builder("review", 90)
                                .workBy(Map.of("team", 90, "ada", 120))
                                .after("build")
                                .notSameAs(List.of("build"))
                                .notBefore(Instant.parse("2027-03-02T08:00:00Z"))
                                .startBy(Instant.parse("2027-03-20T08:00:00Z"))
                                .build(),
                        Task.builder("ship", 30)
                                .candidates(List.of("ada"))
                                .notBy(List.of("team"))
                                .after(List.of(new Link("review", 60, 14 * 1440)))
                                .sameAs(List.of("build"))
                                .waitAfter(2 * 1440)
                                .pin(new Pin(null, Instant.parse("2027-03-04T08:00:00Z")))
                                .tentative(true)
                                .build());
    }

    @Test
    void thePlanKeepsItsMeaning() {
        TaskKey build = new TaskKey("shop", "build");
        Instant start = Instant.parse("2027-03-02T08:00:00Z");

        assertThat(PlanJson.read(PLAN))
                .isEqualTo(new Plan(
                        PlanStatus.FEASIBLE,
                        12e9,
                        0.5,
                        812,
                        0.46,
                        List.of(new Assignment(build, "ada", 1, start, Instant.parse("2027-03-16T12:00:00Z"), 45)),
                        List.of(new ParkedTask(
                                new TaskKey("shop", "ship"),
                                new TaskKey("shop", "review"),
                                "It follows review.",
                                "Add a reviewer.")),
                        List.of(new Violation(
                                Violation.Rule.MAX_LAG, build, "design", 30, "It waits too long.", "Raise the lag."))));
    }
}
