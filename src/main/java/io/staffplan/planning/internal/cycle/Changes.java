package io.staffplan.planning.internal.cycle;

import io.staffplan.model.Assignment;
import io.staffplan.model.Person;
import io.staffplan.model.Pin;
import io.staffplan.model.Problem;
import io.staffplan.model.Progress;
import io.staffplan.model.Project;
import io.staffplan.model.Task;
import io.staffplan.model.TaskKey;
import io.staffplan.planning.internal.live.LivePlan;
import io.staffplan.planning.internal.live.ProjectState;
import io.staffplan.planning.internal.live.Remark;
import io.staffplan.planning.internal.live.TaskState;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What differs between the previous version and the present situation, apart from time passing as planned. */
final class Changes {
    private final Situation situation;
    private final Set<TaskKey> overdue;
    private final Instant now;
    private final Set<Remark> causes = new LinkedHashSet<>();
    private final Set<Remark> consequences = new LinkedHashSet<>();
    private final List<TaskKey> finished = new ArrayList<>();
    private boolean admits;
    private boolean frees;

    Changes(WorkInProgress.Overlay overlay, @Nullable LivePlan previous, Set<String> suspended) {
        situation = overlay.situation();
        overdue = overlay.overdue();
        now = situation.problem().start();
        if (previous == null) {
            situation.problem().projects().forEach(this::admit);
        } else {
            compare(previous, suspended);
        }
    }

    /** Empty if the previous version still holds. */
    List<Remark> causes() {
        return List.copyOf(causes.isEmpty() ? consequences : causes);
    }

    /** Whether a project has joined. */
    boolean admits() {
        return admits;
    }

    /** Whether something may now be done sooner. */
    boolean frees() {
        return frees;
    }

    /** The tasks that were open, and are no longer. */
    List<TaskKey> finished() {
        return finished;
    }

    private void admit(Project project) {
        admits = true;
        tell(project, "%s joined the plan.");
    }

    private void compare(LivePlan previous, Set<String> suspended) {
        Problem before = previous.problem();
        Problem problem = situation.problem();
        if (!before.roster().equals(problem.roster())) {
            frees = true;
            causes.add(new Remark(null, RosterChanges.inWords(before.roster(), problem.roster())));
        }
        if (before.objective() != problem.objective() || !before.zone().equals(problem.zone())) {
            frees = true;
            causes.add(new Remark(null, "The settings changed."));
        }
        Map<String, Project> left = new LinkedHashMap<>();
        before.projects().forEach(project -> left.put(project.id(), project));
        Map<TaskKey, Planned> planned = Planned.in(previous);
        for (Project project : problem.projects()) {
            Project earlier = left.remove(project.id());
            if (earlier == null) {
                admit(project);
            } else {
                compareProject(project, earlier, previous.instanceOf(project.id()));
                compareTasks(project, earlier, planned);
            }
        }
        for (Project gone : left.values()) {
            frees = true;
            tell(gone, suspended.contains(gone.id()) ? "%s was suspended." : "%s ended or was cancelled.");
        }
        if (!Set.copyOf(previous.warnings()).equals(Set.copyOf(situation.warnings()))) {
            consequences.add(new Remark(null, "The warnings changed."));
        }
    }

    private void compareProject(Project project, Project earlier, ProjectState was) {
        ProjectState is = Objects.requireNonNull(situation.instances().get(project.id()));
        if (!outline(project).equals(outline(earlier))) {
            frees = true;
            tell(project, "The dates, weights or name of %s changed.");
        }
        if (!is.processDefinitionId().equals(was.processDefinitionId())) {
            tell(project, "%s was migrated.");
        } else if (is.listedOnly() != was.listedOnly()
                || !Objects.equals(ahead(is.waitsUntil()), ahead(was.waitsUntil()))) {
            consequences.add(new Remark(project.id(), "The waiting time of " + project.label() + " changed."));
        }
    }

    private void compareTasks(Project project, Project earlier, Map<TaskKey, Planned> planned) {
        for (Task task : earlier.tasks()) {
            TaskKey key = project.keyOf(task);
            Planned before = Objects.requireNonNull(planned.get(key));
            TaskState state = situation.tasks().get(key);
            if (state != null && state.continues(before.state())) {
                continue;
            }
            Assignment row = before.row();
            frees |= row == null || row.end().isAfter(now.plus(Duration.ofMinutes(Effort.LEAST_STEP)));
            if (before.state().taskId() == null) {
                tell(project, "%s no longer needs " + quoted(task) + ".");
            } else {
                finished.add(key);
                tell(project, quoted(task) + " of %s is finished.");
            }
        }
        for (Task task : project.tasks()) {
            TaskKey key = project.keyOf(task);
            Planned before = planned.get(key);
            TaskState state = situation.stateOf(key);
            if (before == null || !state.continues(before.state())) {
                tell(project, "%s now needs " + quoted(task) + ".");
            } else {
                compareDecisions(project, task, state, before);
                compareTimes(project, task, before);
            }
        }
    }

    private void compareDecisions(Project project, Task task, TaskState state, Planned before) {
        TaskState was = before.state();
        String name = quoted(task) + " of %s";
        if (state.estimate() != was.estimate()) {
            frees |= state.estimate() < was.estimate();
            tell(project, "The estimate for " + name + " changed.");
        }
        if (!Objects.equals(state.report(), was.report())) {
            Progress progress = task.progress();
            Assignment row = before.row();
            frees |= progress == null
                    || row == null
                    || !progress.startedAt().equals(row.start())
                    || before.task().minutesFor(personOn(task)) > progress.remaining() + Effort.LEAST_STEP;
            tell(project, "Progress was reported on " + name + ".");
        }
        if (!state.pin().equals(was.pin())) {
            frees = true;
            tell(
                    project,
                    name
                            + (state.pin().equals(Pin.NONE)
                                    ? " is no longer pinned."
                                    : " was claimed, assigned or pinned."));
        }
        if (was.taskId() != null
                && task.notBy().size() > before.task().notBy().size()
                && task.notBy().size() < situation.problem().roster().staff().size()) {
            tell(project, name + " was given back.");
        }
        if (was.taskId() == null && state.taskId() != null) {
            note(project, name + " is open.");
        } else if (!rules(task).equals(rules(before.task())) || !state.equals(was)) {
            note(project, "The rules for " + name + " changed.");
        }
    }

    private void compareTimes(Project project, Task task, Planned before) {
        String name = quoted(task) + " of %s";
        Assignment row = before.row();
        Progress progress = task.progress();
        if (overdue.contains(project.keyOf(task))) {
            tell(project, name + " is overdue.");
        } else if (progress != null) {
            if (row == null || !progress.startedAt().equals(row.start())) {
                note(project, name + " did not start as planned.");
            }
        } else if (!Objects.equals(ahead(task.notBefore()), ahead(before.task().notBefore()))) {
            boolean sooner = Comparator.nullsFirst(Comparator.<Instant>naturalOrder())
                            .compare(
                                    ahead(task.notBefore()), ahead(before.task().notBefore()))
                    < 0;
            frees |= sooner;
            tell(project, name + (sooner ? " can start sooner." : " is held up."));
        } else if (row != null && row.start().isBefore(now)) {
            note(project, name + " did not start as planned.");
        } else if (!Objects.equals(task.startBy(), before.task().startBy())) {
            note(project, "The rules for " + name + " changed.");
        }
    }

    private Person personOn(Task begun) {
        return situation
                .problem()
                .roster()
                .person(Objects.requireNonNull(begun.pin().assignee()))
                .orElseThrow();
    }

    /** A date that has passed holds nothing back any more, whatever it was. */
    private @Nullable Instant ahead(@Nullable Instant date) {
        return date == null || !date.isAfter(now) ? null : date;
    }

    private Project outline(Project project) {
        return project.toBuilder().release(ahead(project.release())).tasks().build();
    }

    private static Task rules(Task task) {
        return task.toBuilder()
                .work(0)
                .workRange(null)
                .pin(Pin.NONE)
                .progress(null)
                .notBefore(null)
                .startBy(null)
                .build();
    }

    private static String quoted(Task task) {
        return "\"" + task.label().replace("%", "%%") + "\"";
    }

    private void tell(Project project, String sentence) {
        causes.add(new Remark(project.id(), sentence.formatted(project.label())));
    }

    /** Something that mostly follows from another change, and is told only where there is no other. */
    private void note(Project project, String sentence) {
        consequences.add(new Remark(project.id(), sentence.formatted(project.label())));
    }
}
