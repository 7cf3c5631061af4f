package io.staffplan.camunda.internal.mapping.walk;

import io.staffplan.camunda.internal.mapping.bpmn.StaffingProperty;
import io.staffplan.camunda.internal.mapping.bpmn.Step;
import io.staffplan.camunda.internal.mapping.bpmn.StepKind;
import io.staffplan.camunda.internal.mapping.expression.Expressions;
import io.staffplan.camunda.internal.mapping.tokens.RunningScope.Finished;
import io.staffplan.model.Person;
import io.staffplan.model.Task;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Resolves {@code sameAs} and {@code notSameAs}. A rule names an activity of its own process. It binds the tasks that
 * lie in the same call and the same items; towards a completed task it becomes a rule about the person who did that.
 */
final class Bonds {

    private record Activity(List<String> calls, String id) {}

    private final StaffIndex staff;
    private final Assumptions assumptions;
    private final Map<Activity, List<TaskDraft>> planned;

    Bonds(StaffIndex staff, Assumptions assumptions, List<TaskDraft> drafts) {
        this.staff = staff;
        this.assumptions = assumptions;
        planned = drafts.stream().collect(Collectors.groupingBy(draft -> activity(draft, draft.step())));
    }

    Task bind(TaskDraft draft) {
        if (draft.place().model().bonded().isEmpty()) {
            return draft.task();
        }
        Set<String> notBy = new LinkedHashSet<>(draft.task().notBy());
        partners(draft, StaffingProperty.NOT_SAME_AS).stream()
                .flatMap(other -> draft.place().finished(other).stream())
                .forEach(pass -> staff.person(pass.assignee()).ifPresent(person -> notBy.add(person.id())));
        Task task = draft.task().toBuilder()
                .sameAs(plannedIds(draft, StaffingProperty.SAME_AS))
                .notSameAs(plannedIds(draft, StaffingProperty.NOT_SAME_AS))
                .notBy(List.copyOf(notBy))
                .build();
        Optional<Finished> latest = partners(draft, StaffingProperty.SAME_AS).stream()
                .filter(other -> other.equals(draft.step())
                        || plannedWith(draft, other).findAny().isEmpty())
                .flatMap(other -> draft.place().finished(other).stream())
                .filter(pass -> pass.assignee() != null)
                .max(Comparator.comparing(Finished::end));
        return latest.map(pass -> keepWith(pass, task, draft.step())).orElse(task);
    }

    private Task keepWith(Finished pass, Task task, Step step) {
        Optional<Person> person = staff.person(pass.assignee()).filter(task::allows);
        if (person.isEmpty()) {
            assumptions.warn(
                    step,
                    pass.assignee() + ", who did " + pass.activityId() + ", cannot do it",
                    "its sameAs rule is dropped");
            return task;
        }
        return task.toBuilder().candidates(List.of(person.get().id())).build();
    }

    private List<String> plannedIds(TaskDraft draft, StaffingProperty rule) {
        return named(draft.step(), rule, draft.place()).stream()
                .flatMap(other -> plannedWith(draft, other))
                .map(other -> other.task().id())
                .toList();
    }

    /** A rule holds both ways, whichever of its two tasks states it and whichever is done first. */
    private List<Step> partners(TaskDraft draft, StaffingProperty rule) {
        Stream<Step> naming = draft.place().model().bonded().stream()
                .filter(other -> namesIn(other, rule, draft.place())
                        .orElse(List.of())
                        .contains(draft.step().id()));
        return Stream.concat(named(draft.step(), rule, draft.place()).stream(), naming)
                .toList();
    }

    private List<Step> named(Step step, StaffingProperty rule, Place place) {
        Optional<List<String>> ids = namesIn(step, rule, place);
        if (ids.isEmpty()) {
            assumptions.unreadable(step, rule.key(), String.valueOf(step.property(rule)), "it is left out");
        }
        List<Step> others = new ArrayList<>();
        for (String id : ids.orElse(List.of())) {
            place.model()
                    .step(id)
                    .filter(other -> other.kind() == StepKind.USER_TASK)
                    .ifPresentOrElse(
                            others::add,
                            () -> assumptions.warn(
                                    step, "its " + rule.key() + " \"" + id + "\" is no user task", "it is left out"));
        }
        return others;
    }

    private static Optional<List<String>> namesIn(Step step, StaffingProperty rule, Place place) {
        String source = step.property(rule);
        return source == null ? Optional.of(List.of()) : Expressions.names(source, place.variables());
    }

    private Stream<TaskDraft> plannedWith(TaskDraft draft, Step other) {
        return planned.getOrDefault(activity(draft, other), List.of()).stream()
                .filter(candidate -> !candidate.task().id().equals(draft.task().id()) && inSameItems(draft, candidate));
    }

    /** A multi-instance task that names itself means its other items, so its own index does not count. */
    private static boolean inSameItems(TaskDraft one, TaskDraft other) {
        List<Place.Item> ours = one.place().items();
        List<Place.Item> theirs = other.place().items();
        int around = ours.size() - (one.step().repetition() == null ? 0 : 1);
        for (int level = 0; level < Math.min(around, theirs.size()); level++) {
            Place.Item item = ours.get(level);
            if (item.stepId().equals(theirs.get(level).stepId())
                    && item.index() != theirs.get(level).index()) {
                return false;
            }
        }
        return true;
    }

    private static Activity activity(TaskDraft near, Step step) {
        return new Activity(near.place().process().calls(), step.id());
    }
}
