package io.staffplan.camunda.internal.mapping.walk;

import io.staffplan.camunda.internal.mapping.bpmn.StaffingProperty;
import io.staffplan.camunda.internal.mapping.bpmn.Step;
import io.staffplan.camunda.internal.mapping.expression.Expressions;
import io.staffplan.camunda.internal.mapping.tokens.Token;
import io.staffplan.format.Durations.Estimate;
import io.staffplan.model.Link;
import io.staffplan.model.Task;
import io.staffplan.model.internal.Elapsed;
import io.staffplan.planning.internal.state.TaskOrigin;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes down the user tasks of one walk, each after its predecessors. */
final class TaskList {

    private final Terms terms;
    private final Assumptions assumptions;
    private final Set<String> ambiguous;
    private final Eligibility eligibility;
    private final Estimates estimates;
    private final List<TaskDraft> drafts = new ArrayList<>();
    private final Map<String, Integer> timesMet = new HashMap<>();

    TaskList(Terms terms, Assumptions assumptions, Set<String> ambiguous, boolean advisory) {
        this.terms = terms;
        this.assumptions = assumptions;
        this.ambiguous = ambiguous;
        eligibility = new Eligibility(terms.staff(), assumptions, advisory);
        estimates = new Estimates(terms, assumptions);
    }

    int size() {
        return drafts.size();
    }

    Front add(Step step, Place place, Front entry, Token.@Nullable AtTask open) {
        String id = idOf(step, place);
        Estimate estimate = estimates.of(step, place.model(), place.variables());
        Task.Builder task = Task.builder(id, estimate.likeliest())
                .workRange(estimate.range())
                .name(nameOf(step, place, open))
                .pool(poolOf(step, place))
                .tentative(place.tentative());
        eligibility.apply(task, step, place.variables(), open);
        placeInTime(task, step, place, entry);
        drafts.add(new TaskDraft(task.build(), step, place, open == null ? null : open.task()));
        return Front.after(id);
    }

    Map<String, TaskOrigin> origins() {
        return drafts.stream().collect(Collectors.toMap(draft -> draft.task().id(), TaskDraft::origin));
    }

    /** The finished tasks, given what the end of the project waits for. */
    List<Task> tasks(Front end) {
        Bonds bonds = new Bonds(terms.staff(), assumptions, drafts);
        List<Task> tasks = new ArrayList<>();
        for (TaskDraft draft : drafts) {
            Task task = bonds.bind(draft);
            int wait = end.lags().getOrDefault(task.id(), 0);
            tasks.add(wait == 0 ? task : task.toBuilder().waitAfter(wait).build());
        }
        return tasks;
    }

    /** No BPMN id holds any of the three separators, so a suffix never makes the id of another activity. */
    private String idOf(Step step, Place place) {
        StringBuilder id = new StringBuilder(step.id());
        if (!place.process().foreseeable() || ambiguous.contains(step.id())) {
            place.process().calls().forEach(call -> id.append('@').append(call));
        }
        place.items().forEach(item -> id.append(':').append(item.index() + 1));
        int times = timesMet.merge(id.toString(), 1, Integer::sum);
        return times == 1 ? id.toString() : id + "~" + times;
    }

    private static @Nullable String nameOf(Step step, Place place, Token.@Nullable AtTask open) {
        String name = step.name();
        if (name != null && Expressions.isExpression(name)) {
            return Expressions.text(name, place.variables()).orElse(open == null ? null : open.name());
        }
        if (name == null || place.items().isEmpty()) {
            return name;
        }
        return place.items().stream()
                .map(item -> String.valueOf(item.index() + 1))
                .collect(Collectors.joining(".", name + " (", ")"));
    }

    private @Nullable String poolOf(Step step, Place place) {
        String pool =
                assumptions.text(step, StaffingProperty.POOL, place.variables()).orElse(null);
        if (pool != null && !terms.staff().hasPool(pool)) {
            assumptions.warn(step, "its pool \"" + pool + "\" is not in the roster", "it is planned without one");
            return null;
        }
        return pool;
    }

    /** Lags become links towards planned tasks, and dates towards completed ones. */
    private void placeInTime(Task.Builder task, Step step, Place place, Front entry) {
        int minLag = assumptions
                .elapsed(step, StaffingProperty.MIN_LAG, place.variables())
                .orElse(0);
        Integer maxLag = assumptions
                .elapsed(step, StaffingProperty.MAX_LAG, place.variables())
                .orElse(null);
        List<Link> links = new ArrayList<>();
        entry.lags().forEach((predecessor, wait) -> {
            int least = Math.max(wait, minLag);
            if (maxLag != null && maxLag < least) {
                assumptions.warn(
                        step,
                        "its maxLag is below the " + Elapsed.inWords(least) + " that it must wait",
                        "that is its maxLag");
            }
            links.add(new Link(predecessor, least, maxLag == null ? null : Math.max(maxLag, least)));
        });
        Instant ready = entry.ready();
        Instant ended = entry.predecessorsEnded();
        if (ended != null && terms.isInReach(ended)) {
            ready = Front.later(ready, minLag == 0 ? null : ended.plus(Duration.ofMinutes(minLag)));
            task.startBy(maxLag == null ? null : ended.plus(Duration.ofMinutes(Math.max(minLag, maxLag))));
        }
        task.after(links).notBefore(terms.ifAhead(ready));
    }
}
