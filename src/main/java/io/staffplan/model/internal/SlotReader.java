package io.staffplan.model.internal;

import io.staffplan.model.Assignment;
import io.staffplan.model.Link;
import io.staffplan.model.ParkedTask;
import io.staffplan.model.Person;
import io.staffplan.model.Problem;
import io.staffplan.model.Progress;
import io.staffplan.model.Task;
import io.staffplan.model.TaskKey;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Matches a plan's rows to a problem's tasks: each task is planned once, or parked for a true reason. */
final class SlotReader {
    private final Problem problem;
    private final Timeline timeline;
    private final List<String> errors;
    private final Map<TaskKey, Task> tasks = new LinkedHashMap<>();
    private final Map<String, Person> people = new HashMap<>();
    private final Map<String, WorkingTime> hours = new HashMap<>();

    SlotReader(Problem problem, Timeline timeline, List<String> errors) {
        this.problem = problem;
        this.timeline = timeline;
        this.errors = errors;
        problem.projects().forEach(project -> project.tasks().forEach(task -> tasks.put(project.keyOf(task), task)));
        problem.roster().staff().forEach(person -> people.put(person.id(), person));
    }

    Map<TaskKey, Slot> read(List<Assignment> rows, List<ParkedTask> parked) {
        Map<TaskKey, Slot> slots = new LinkedHashMap<>();
        Set<TaskKey> seen = new HashSet<>();
        for (Assignment row : rows) {
            Task task = tasks.get(row.key());
            Person person = people.get(row.assignee());
            if (!seen.add(row.key())) {
                errors.add(row.key() + ": is planned twice.");
            } else if (task == null) {
                errors.add(row.key() + ": is not a task of the problem.");
            } else if (person == null) {
                errors.add(row.key() + ": \"" + row.assignee() + "\" is not on the roster.");
            } else {
                slots.put(row.key(), slot(row, task, person));
            }
        }
        checkParked(
                parked, seen, slots.values().stream().mapToInt(Slot::end).max().orElse(0));
        tasks.keySet().stream()
                .filter(key -> !seen.contains(key))
                .forEach(key -> errors.add(key + ": is not in the plan."));
        return slots;
    }

    private Slot slot(Assignment row, Task task, Person person) {
        WorkingTime time = hours.computeIfAbsent(person.id(), id -> timeline.workingTime(person));
        Progress progress = task.progress();
        boolean goesOn = progress != null && row.start().equals(progress.startedAt());
        int start = goesOn ? time.startOf(0, task.minutesFor(person)) : timeline.floor(row.start());
        int end = timeline.floor(row.end());
        if (!timeline.instant(end).equals(row.end())
                || !(goesOn || timeline.instant(start).equals(row.start()))) {
            errors.add(row.key() + ": does not start and end on whole minutes within reach of the problem's start.");
        }
        return new Slot(row.key(), task, person, time, row.operator(), start, end);
    }

    private void checkParked(List<ParkedTask> parked, Set<TaskKey> seen, int planEnd) {
        if (parked.isEmpty()) {
            return;
        }
        Set<TaskKey> unstaffable = Staffing.of(problem, timeline).parked().stream()
                .map(ParkedTask::key)
                .collect(Collectors.toSet());
        Set<TaskKey> allParked = parked.stream().map(ParkedTask::key).collect(Collectors.toSet());
        for (ParkedTask task : parked) {
            if (!seen.add(task.key())) {
                errors.add(task.key() + ": is parked, and in the plan a second time.");
            } else if (!unstaffable.contains(task.key()) && !runsOutOfTime(task.key(), allParked, planEnd)) {
                errors.add(task.key() + ": is parked, though it can be planned.");
            }
        }
    }

    /** Whether a task follows a parked one, or somebody who may do it has no time left for it after the plan. */
    private boolean runsOutOfTime(TaskKey key, Set<TaskKey> parked, int planEnd) {
        Task task = tasks.get(key);
        if (task == null) {
            return false;
        }
        int ready = Math.max(
                planEnd + task.after().stream().mapToInt(Link::minLag).max().orElse(0),
                timeline.notBefore(task.notBefore()));
        return task.after().stream().anyMatch(link -> parked.contains(new TaskKey(key.project(), link.task())))
                || people.values().stream()
                        .filter(person -> task.allows(person)
                                || person.id().equals(task.pin().assignee()))
                        .anyMatch(person -> timeline.workingTime(person).endOf(ready, task.minutesFor(person))
                                >= WorkingTime.NEVER);
    }
}
