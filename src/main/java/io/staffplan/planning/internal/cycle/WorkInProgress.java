package io.staffplan.planning.internal.cycle;

import io.staffplan.model.Assignment;
import io.staffplan.model.Person;
import io.staffplan.model.Pin;
import io.staffplan.model.Progress;
import io.staffplan.model.Project;
import io.staffplan.model.Task;
import io.staffplan.model.TaskKey;
import io.staffplan.planning.internal.live.LivePlan;
import io.staffplan.planning.internal.live.Settings;
import io.staffplan.planning.internal.live.Settings.Policy;
import io.staffplan.planning.internal.live.TaskState;
import io.staffplan.planning.internal.live.TaskState.Report;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lays over a situation what only the previous version can tell: work in progress, and the frozen window. */
final class WorkInProgress {
    /** A person who loses half a day of a task's time, or all of it, is away; one who loses less only pauses. */
    private static final int AWAY_MINUTES = 240;

    private final Situation given;
    private final Instant now;
    private final Instant frozenUntil;
    private final Map<TaskKey, Planned> planned;
    private final Hours hours;
    private final Hours hoursAsPlanned;
    private final Map<TaskKey, Task> tasks = new HashMap<>();
    private final Set<TaskKey> overdue = new HashSet<>();
    private final Set<TaskKey> deserted = new HashSet<>();

    /** The work in progress that lasts beyond the frozen window, with its person. */
    private final Map<TaskKey, String> outlasting = new HashMap<>();

    /**
     * The result.
     *
     * @param overdue the tasks that have just been extended
     * @param deserted the tasks whose planned person has turned out to be away
     */
    record Overlay(Situation situation, Set<TaskKey> overdue, Set<TaskKey> deserted) {}

    private WorkInProgress(Situation given, LivePlan previous, Duration frozenWindow) {
        this.given = given;
        now = given.problem().start();
        frozenUntil = frozenWindow.isZero() ? Instant.MIN : now.plus(frozenWindow);
        planned = Planned.in(previous);
        Instant origin = Collections.min(List.of(previous.problem().start(), now));
        hours = new Hours(given.problem(), origin);
        hoursAsPlanned = new Hours(previous.problem(), origin);
    }

    static Overlay overlay(Situation given, @Nullable LivePlan previous, Settings settings) {
        if (previous == null) {
            return new Overlay(given, Set.of(), Set.of());
        }
        Duration window = settings.policy() == Policy.FROM_SCRATCH ? Duration.ZERO : settings.frozenWindow();
        return new WorkInProgress(given, previous, window).apply();
    }

    private Overlay apply() {
        Efforts efforts = new Efforts(given, planned, hours, hoursAsPlanned);
        List<Effort> begun = new ArrayList<>();
        for (Project project : given.problem().projects()) {
            for (Task task : project.tasks()) {
                TaskKey key = project.keyOf(task);
                TaskState state = given.stateOf(key);
                Planned before = planned.get(key);
                if (before == null || !state.continues(before.state())) {
                    tasks.put(key, asReported(task, state));
                    continue;
                }
                int work = before.task().work() + task.work() - before.state().estimate();
                Task left = before.row() == null && state.report() != null
                        ? asReported(task, state)
                        : withWork(task, Math.max(Math.min(task.work(), 1), work));
                tasks.put(key, heldIfStalled(left, state, before));
                noteIfDeserted(left, before.row());
                efforts.on(left, state, before).ifPresent(begun::add);
            }
        }
        begun.sort(Effort.BY_PRECEDENCE);
        Map<String, Integer> held = new HashMap<>();
        begun.forEach(effort -> goOnOrPutAside(effort, held));
        List<Project> projects =
                given.problem().projects().stream().map(this::frozen).toList();
        return new Overlay(given.with(given.problem().withProjects(projects)), overdue, deserted);
    }

    /** A task that waits for no other, and yet has not opened in time, is put off by whole steps. */
    private Task heldIfStalled(Task task, TaskState state, Planned before) {
        Assignment row = before.row();
        if (row == null
                || state.taskId() != null
                || !task.after().isEmpty()
                || !Objects.equals(state.notBefore(), before.state().notBefore())) {
            return task;
        }
        Instant until = row.start().isBefore(now)
                ? now.plus(Duration.ofMinutes(Effort.LEAST_STEP))
                : before.task().notBefore();
        return task.toBuilder().notBefore(until).build();
    }

    private void noteIfDeserted(Task task, @Nullable Assignment row) {
        if (row != null && task.pin().assignee() == null) {
            Instant from = Collections.max(List.of(now, row.start()));
            int expected = hoursAsPlanned.between(row.assignee(), from, row.end());
            int lost = expected - hours.between(row.assignee(), from, row.end());
            if (lost > 0 && lost >= Math.min(expected, AWAY_MINUTES)) {
                deserted.add(row.key());
            }
        }
    }

    private void goOnOrPutAside(Effort effort, Map<String, Integer> held) {
        TaskKey key = effort.key();
        Task task = taskOf(key);
        Person person = effort.person();
        Instant pinnedStart = task.pin().start();
        boolean stillTheirs = task.pin().assignee() == null
                ? task.allows(person) && !deserted.contains(key)
                : person.id().equals(task.pin().assignee());
        boolean goesOn = stillTheirs
                && (pinnedStart == null || !pinnedStart.isAfter(now) || effort.evidence() == Effort.Evidence.REPORTED)
                && hours.canFinish(person.id(), now, effort.remaining());
        if (goesOn && held.merge(person.id(), 1, Integer::sum) <= person.capacity()) {
            tasks.put(
                    key,
                    task.toBuilder()
                            .pin(new Pin(person.id(), null))
                            .progress(new Progress(effort.startedAt(), effort.remaining()))
                            .notBefore(null)
                            .startBy(null)
                            .build());
            if (frozenUntil.isAfter(now) && effort.remaining() > hours.between(person.id(), now, frozenUntil)) {
                outlasting.put(key, person.id());
            }
            if (effort.overdue()) {
                overdue.add(key);
            }
        } else if (given.stateOf(key).report() != null || (deserted.contains(key) && !effort.overdue())) {
            // Otherwise what happened shows that the presumed work was not done, and the whole of it remains.
            tasks.put(key, withWork(task, effort.workLeft(task)));
        }
    }

    private Project frozen(Project project) {
        Set<String> boundToDecisions = new HashSet<>();
        for (Task task : project.tasks()) {
            for (String other : Stream.concat(task.sameAs().stream(), task.notSameAs().stream())
                    .toList()) {
                if (isDecided(new TaskKey(project.id(), other))) {
                    boundToDecisions.add(task.id());
                }
                if (isDecided(project.keyOf(task))) {
                    boundToDecisions.add(other);
                }
            }
        }
        return project.toBuilder()
                .tasks(project.tasks().stream()
                        .map(project::keyOf)
                        .map(key -> boundToDecisions.contains(key.task()) ? taskOf(key) : frozen(key))
                        .toList())
                .build();
    }

    /** A task that must match or avoid such a one stays free to follow it. */
    private boolean isDecided(TaskKey key) {
        return given.stateOf(key).pin().assignee() != null
                || !taskOf(key).notBy().isEmpty()
                || deserted.contains(key);
    }

    private Task frozen(TaskKey key) {
        Task task = taskOf(key);
        Planned before = planned.get(key);
        Assignment row = before == null || !given.stateOf(key).continues(before.state()) ? null : before.row();
        if (row == null
                || task.pin().assignee() != null
                || !row.start().isBefore(frozenUntil)
                || isHeldPastWindow(row)
                || deserted.contains(key)) {
            return task;
        }
        Person person = hours.person(row.assignee());
        return person != null && task.allows(person) && hours.canFinish(person.id(), now, task.minutesFor(person))
                ? task.toBuilder().pin(new Pin(person.id(), task.pin().start())).build()
                : task;
    }

    /** Whether work in progress now keeps the task's person, or a task that it waits for, until the window is over. */
    private boolean isHeldPastWindow(Assignment row) {
        Person person = hours.person(row.assignee());
        long taken = outlasting.values().stream().filter(row.assignee()::equals).count();
        return (person != null && taken >= person.capacity())
                || taskOf(row.key()).after().stream()
                        .anyMatch(link ->
                                outlasting.containsKey(new TaskKey(row.key().project(), link.task())));
    }

    private Task taskOf(TaskKey key) {
        return Objects.requireNonNull(tasks.get(key));
    }

    /** For a task that has no person yet whose speed could be counted in. */
    private static Task asReported(Task task, TaskState state) {
        Report report = state.report();
        return report == null ? task : withWork(task, Math.max(1, report.remaining()));
    }

    private static Task withWork(Task task, int work) {
        return work == task.work()
                ? task
                : task.toBuilder().work(work).workRange(null).build();
    }
}
