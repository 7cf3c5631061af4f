package io.staffplan.planning.internal.advice;

import io.staffplan.model.BadInputException;
import io.staffplan.model.Plan;
import io.staffplan.model.Problem;
import io.staffplan.model.TaskKey;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Tries changes on a copy of a portfolio.
 *
 * @param plan valid for the problem
 * @param pinnedByPeople the tasks whose pin somebody decided; other pins are there only because work is about to start
 */
public record WhatIf(Problem problem, Plan plan, Set<TaskKey> pinnedByPeople, Replanner replanner) {

    /** Plans with all the changes at once. Those that cannot be made are refused with one {@link BadInputException}. */
    public Outcome tryOut(List<Change> changes) {
        Draft draft = new Draft(problem, plan, pinnedByPeople);
        changes.forEach(change -> change.applyTo(draft));
        Problem changed = draft.finished();
        Plan trial = replanner.replan(changed, plan);
        Map<String, Instant> before = new PlanReading(problem, plan).ends();
        Map<String, Instant> after = new PlanReading(changed, trial).ends();
        Set<String> blocked =
                trial.parked().stream().map(task -> task.key().project()).collect(Collectors.toSet());
        return new Outcome(
                changed,
                trial,
                changed.projects().stream()
                        .map(project -> new Outcome.ProjectChange(
                                project,
                                before.get(project.id()),
                                after.get(project.id()),
                                blocked.contains(project.id())))
                        .toList());
    }

    /**
     * Tries what is likely to help a project, and returns what does, by the time gained. It runs the solver up to ten
     * times. The first run changes nothing, so that no remedy is credited with what more searching finds anyway.
     */
    public List<Remedy> remedies(String projectId) {
        Outcome control = tryOut(List.of(draft -> draft.editProject(projectId, project -> project)));
        List<Remedy> remedies = new ArrayList<>();
        Ideas.of(new PlanReading(problem, plan), projectId, pinnedByPeople)
                .forEach((description, change) -> remedyOf(description, projectId, control, tryOut(List.of(change)))
                        .ifPresent(remedies::add));
        remedies.sort(Comparator.comparingLong(Remedy::minutesGained)
                .reversed()
                .thenComparingLong(Remedy::othersDelayedMinutes));
        return List.copyOf(remedies);
    }

    private static Optional<Remedy> remedyOf(String description, String projectId, Outcome control, Outcome trial) {
        long gained = 0;
        long othersDelayed = 0;
        Outcome.ProjectChange own = null;
        for (int at = 0; at < trial.projects().size(); at++) {
            Outcome.ProjectChange with = trial.projects().get(at);
            Outcome.ProjectChange without = control.projects().get(at);
            if (with.project().id().equals(projectId)) {
                own = with;
                gained = Math.min(0, without.minutesLater()) - with.minutesLater();
            } else {
                othersDelayed += Math.max(0, with.minutesLate() - without.minutesLate());
            }
        }
        return own == null || own.after() == null || gained <= 0
                ? Optional.empty()
                : Optional.of(new Remedy(
                        description, gained, own.after(), own.minutesLate() == 0 && !own.blocked(), othersDelayed));
    }
}
