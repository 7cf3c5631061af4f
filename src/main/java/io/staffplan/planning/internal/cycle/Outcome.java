package io.staffplan.planning.internal.cycle;

import io.staffplan.model.Assignment;
import io.staffplan.model.ParkedTask;
import io.staffplan.model.Person;
import io.staffplan.model.Project;
import io.staffplan.model.TaskKey;
import io.staffplan.model.Violation;
import io.staffplan.planning.internal.live.LivePlan;
import io.staffplan.planning.internal.live.ProjectPlan;
import io.staffplan.planning.internal.live.ProjectState;
import io.staffplan.planning.internal.live.ProjectStatus;
import io.staffplan.planning.internal.live.TaskState;
import io.staffplan.robust.BufferOptions;
import io.staffplan.robust.Buffers;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All that a plan has to say to one process instance. An instance is written to only when this changes.
 *
 * @param end null if the project is blocked, or has nothing left to plan
 * @param priority for its open tasks: 50 with a week or more to spare, rising to 100 where a deadline is missed
 */
public record Outcome(
        ProjectState instance,
        List<Step> steps,
        List<ParkedTask> parked,
        List<Violation> violations,
        ProjectStatus status,
        @Nullable Instant end,
        double robustness,
        int priority,
        List<Trouble> troubles) {

    /** A task of the project. *
     * @param row null if it is parked
     * @param shared whether its person has room for several tasks, and so may be a team
     */
    public record Step(
            String name, TaskState state, @Nullable Assignment row, boolean shared, boolean tentative) {}

    /**
     * What a person has to see to.
     *
     * @param task the task that nobody can do; null for a deadline that cannot hold
     */
    public record Trouble(@Nullable String task, String activityId, String message) {}

    /** Each project's outcome by its id. */
    public static Map<String, Outcome> allOf(LivePlan plan) {
        BufferOptions delays = smallDelaysOf(plan);
        Map<String, Outcome> outcomes = new LinkedHashMap<>();
        plan.projects().forEach((id, part) -> outcomes.put(id, of(plan, part, delays)));
        return outcomes;
    }

    /** Empty if the project is not in the plan. */
    public static Optional<Outcome> of(LivePlan plan, String project) {
        return Optional.ofNullable(plan.projects().get(project)).map(part -> of(plan, part, smallDelaysOf(plan)));
    }

    private static BufferOptions smallDelaysOf(LivePlan plan) {
        BufferOptions options = BufferOptions.live(0);
        return options.withMaxDelay(options.maxDelayFor(plan.problem()));
    }

    private static Outcome of(LivePlan plan, ProjectPlan part, BufferOptions delays) {
        Project project = part.project();
        Map<TaskKey, Assignment> rows = part.rows().stream().collect(Collectors.toMap(Assignment::key, row -> row));
        Set<String> teams = plan.problem().roster().staff().stream()
                .filter(person -> person.capacity() > 1)
                .map(Person::id)
                .collect(Collectors.toSet());
        List<Step> steps = project.tasks().stream()
                .map(task -> {
                    Assignment row = rows.get(project.keyOf(task));
                    return new Step(
                            task.label(),
                            plan.stateOf(project.keyOf(task)),
                            row,
                            row != null && teams.contains(row.assignee()),
                            task.tentative());
                })
                .toList();
        return new Outcome(
                plan.instanceOf(project.id()),
                steps,
                part.parked(),
                part.violations(),
                part.status(),
                part.parked().isEmpty() ? part.end() : null,
                Math.round(100 * Buffers.robustnessOf(plan.problem(), part.rows(), delays)) / 100.0,
                priorityOf(part),
                troublesOf(plan, part));
    }

    private static int priorityOf(ProjectPlan part) {
        Instant end = part.end();
        Instant deadline = part.project().deadline();
        Optional<Instant> date = Stream.of(part.project().due(), deadline)
                .filter(Objects::nonNull)
                .min(Comparator.naturalOrder());
        if (end == null || date.isEmpty()) {
            return 50;
        }
        if (end.isAfter(date.get())) {
            return deadline != null && end.isAfter(deadline) ? 100 : 90;
        }
        long spareDays = Duration.between(end, date.get()).toDays();
        return 50
                + 10
                        * (int) IntStream.of(1, 3, 7)
                                .filter(days -> spareDays < days)
                                .count();
    }

    private static List<Trouble> troublesOf(LivePlan plan, ProjectPlan part) {
        Stream<Trouble> unstaffed = part.parked().stream()
                .filter(task -> task.key().equals(task.cause()))
                .map(task -> new Trouble(
                        task.key().task(), plan.stateOf(task.key()).activityId(), task.reason() + " " + task.fix()));
        // The message leaves out by how much, or each shift of the plan would replace the incident.
        Stream<Trouble> missed = part.violations().stream()
                .filter(violation -> violation.rule() == Violation.Rule.DEADLINE)
                .map(violation -> new Trouble(
                        null,
                        plan.stateOf(violation.key()).activityId(),
                        "The plan cannot keep the deadline, " + part.project().deadline() + ". " + violation.fix()));
        return Stream.concat(unstaffed, missed).toList();
    }
}
