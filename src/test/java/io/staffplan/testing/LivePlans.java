package io.staffplan.testing;

import static org.assertj.core.api.Assertions.assertThat;

import io.staffplan.model.Assignment;
import io.staffplan.model.Project;
import io.staffplan.model.TaskKey;
import io.staffplan.planning.internal.live.LivePlan;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Short ways to read a live plan. */
public final class LivePlans {
    private LivePlans() {}

    public static Assignment row(LivePlan plan, String project, String task) {
        return Objects.requireNonNull(plan.plan().byTask().get(new TaskKey(project, task)), task + " is not planned");
    }

    public static List<String> projectsIn(LivePlan plan) {
        return plan.problem().projects().stream().map(Project::id).toList();
    }

    /** Holds the rows against each other, without the plan's own check. Everybody has to have a capacity of 1. */
    public static void assertNobodyIsDoubleBooked(LivePlan plan) {
        Map<String, Instant> freeFrom = new HashMap<>();
        plan.plan().tasks().stream()
                .sorted(Comparator.comparing(Assignment::start))
                .forEach(row -> {
                    Instant free = freeFrom.put(row.assignee(), row.end());
                    assertThat(row.start())
                            .as(row.key().toString())
                            .isAfterOrEqualTo(free == null ? row.start() : free);
                });
    }
}
