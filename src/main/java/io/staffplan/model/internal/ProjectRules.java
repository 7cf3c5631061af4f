package io.staffplan.model.internal;

import io.staffplan.model.Link;
import io.staffplan.model.Project;
import io.staffplan.model.Task;
import io.staffplan.model.Violation;
import io.staffplan.model.Violation.Rule;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Checks the rules that lie within one project: work, dates, lags and who does what. */
final class ProjectRules {
    private final Project project;
    private final Map<String, Slot> slots = new LinkedHashMap<>();
    private final Timeline timeline;
    private final List<String> errors;
    private final List<Violation> violations;

    ProjectRules(Project project, List<Slot> own, Timeline timeline, List<String> errors, List<Violation> violations) {
        this.project = project;
        this.timeline = timeline;
        this.errors = errors;
        this.violations = violations;
        own.forEach(slot -> slots.put(slot.task().id(), slot));
    }

    void check() {
        for (Slot slot : slots.values()) {
            checkPerson(slot);
            checkWork(slot);
            checkStart(slot);
            slot.task().after().forEach(link -> checkLink(slot, link));
            slot.task().sameAs().forEach(other -> checkPair(slot, slots.get(other), Rule.SAME_AS));
            slot.task().notSameAs().forEach(other -> checkPair(slot, slots.get(other), Rule.NOT_SAME_AS));
        }
        Slot last = Collections.max(slots.values(), Comparator.comparingInt(Slot::projectEnd));
        missed(
                Rule.DEADLINE,
                last,
                null,
                last.projectEnd() - timeline.notAfter(project.deadline()),
                "The project ends %s after its deadline.",
                "Move the deadline, cut work, or add people with the skills it needs.");
    }

    private void checkPerson(Slot slot) {
        String pinned = slot.task().pin().assignee();
        if (pinned != null && !pinned.equals(slot.person().id())) {
            errors.add(slot.key() + ": is pinned to " + pinned + ", but planned for "
                    + slot.person().id() + ".");
        } else if (!slot.task().allows(slot.person())) {
            String reason = slot.person().label() + " is not among those who may do \""
                    + slot.task().label() + "\".";
            brokenByPin(
                    slot.isPinned(),
                    new Violation(
                            Rule.ELIGIBILITY,
                            slot.key(),
                            null,
                            0,
                            reason,
                            "Give the task to somebody else, or give this person the skill."));
        }
    }

    private void checkWork(Slot slot) {
        WorkingTime hours = slot.hours();
        int given = hours.workBetween(slot.start(), slot.end());
        if (slot.end() < slot.start() || given != slot.work()) {
            errors.add(slot.key() + ": needs " + slot.work() + " working minutes, and gets " + given + ".");
        } else if (given > 0
                && (hours.nextWorking(slot.start()) != slot.start()
                        || hours.endOf(slot.start(), given) != slot.end())) {
            errors.add(slot.key() + ": starts or ends outside the working time of "
                    + slot.person().id() + ".");
        }
    }

    private void checkStart(Slot slot) {
        Task task = slot.task();
        if (task.progress() != null) {
            if (slot.start() < 0) {
                errors.add(slot.key() + ": starts neither at its startedAt nor after the problem's start.");
            }
            missed(
                    Rule.PINNED_START,
                    slot,
                    null,
                    slot.start() - slot.hours().startOf(0, slot.work()),
                    "The task is under way, but has to pause for %s.",
                    "Finish or hand over the work that it waits for.");
            return;
        }
        int pinned = timeline.notBefore(task.pin().start());
        if (slot.start() < timeline.notBefore(project.release())) {
            errors.add(slot.key() + ": starts before its project's release.");
        } else if (slot.start() < Math.max(pinned, timeline.notBefore(task.notBefore()))) {
            errors.add(slot.key() + ": starts before its notBefore or its pinned start.");
        }
        if (task.pin().start() != null) {
            missed(
                    Rule.PINNED_START,
                    slot,
                    null,
                    slot.start() - slot.hours().startOf(pinned, slot.work()),
                    "The task starts %s after its pinned start.",
                    "Pin a later start, or remove the pin.");
        }
        missed(
                Rule.START_BY,
                slot,
                null,
                slot.start() - timeline.notAfter(task.startBy()),
                "The task starts %s after its latest start.",
                "Allow a longer wait, or free somebody who can do it.");
    }

    private void checkLink(Slot slot, Link link) {
        Slot before = slots.get(link.task());
        if (before == null) {
            errors.add(slot.key() + ": is planned, though " + link.task() + " before it is parked.");
            return;
        }
        int lag = slot.start() - before.end();
        Integer maxLag = link.maxLag();
        if (lag < link.minLag()) {
            errors.add(slot.key() + ": starts " + lag + " minutes after " + link.task() + " ends; the least allowed is "
                    + link.minLag() + ".");
        } else if (maxLag != null) {
            missed(
                    Rule.MAX_LAG,
                    slot,
                    link.task(),
                    lag - maxLag,
                    "The task waits %s longer than its maximum lag allows.",
                    "Raise the maximum lag, or free somebody who can do it.");
        }
    }

    private void checkPair(Slot slot, @Nullable Slot other, Rule rule) {
        boolean together = rule == Rule.SAME_AS;
        if (other != null && slot.person().id().equals(other.person().id()) != together) {
            String reason =
                    "\"" + slot.task().label() + "\" and \"" + other.task().label() + "\" must go to "
                            + (together ? "the same person" : "different people") + ", and do not.";
            brokenByPin(
                    slot.isPinned() || other.isPinned(),
                    new Violation(
                            rule,
                            slot.key(),
                            other.task().id(),
                            0,
                            reason,
                            "Reassign one of them, or remove its pin."));
        }
    }

    private void brokenByPin(boolean pinned, Violation violation) {
        if (pinned) {
            violations.add(violation);
        } else {
            errors.add(violation.key() + ": " + violation.reason());
        }
    }

    private void missed(Rule rule, Slot slot, @Nullable String other, int minutes, String reason, String fix) {
        if (minutes > 0) {
            violations.add(new Violation(
                    rule, slot.key(), other, minutes, reason.replace("%s", Elapsed.inWords(minutes)), fix));
        }
    }
}
