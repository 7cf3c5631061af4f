package io.staffplan.planning.internal.cycle;

import io.staffplan.model.Person;
import io.staffplan.model.Pin;
import io.staffplan.model.Project;
import io.staffplan.model.Roster;
import io.staffplan.model.Task;
import io.staffplan.model.TaskKey;
import io.staffplan.planning.internal.live.ProjectState;
import io.staffplan.planning.internal.live.TaskState;
import io.staffplan.planning.internal.state.MappedProject;
import io.staffplan.planning.internal.state.OpenTask;
import io.staffplan.planning.internal.state.TaskOrigin;
import io.staffplan.planning.internal.storage.Decisions;
import io.staffplan.planning.internal.storage.TaskNote;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lays what people decided over the projects that the models give: pins, claims and refusals. */
final class DecidedProjects {
    private final Set<String> people;
    private final Map<TaskKey, Pin> pins;
    private final Map<String, TaskNote> notes;

    DecidedProjects(Roster roster, Decisions decisions) {
        people = roster.staff().stream().map(Person::id).collect(Collectors.toSet());
        pins = decisions.pins();
        notes = decisions.notes();
    }

    TaskNote noteOf(OpenTask open) {
        return notes.getOrDefault(open.taskId(), TaskNote.NONE);
    }

    Situation.Part partOf(MappedProject mapped) {
        List<String> warnings = new ArrayList<>(mapped.warnings());
        Map<String, TaskState> states = new LinkedHashMap<>();
        List<Task> tasks = new ArrayList<>();
        for (Task task : mapped.project().tasks()) {
            TaskOrigin origin = mapped.originOf(task.id());
            OpenTask open = origin.open();
            TaskNote note = open == null ? TaskNote.NONE : noteOf(open);
            Pin pin = pinOf(mapped.project(), task, open, note, warnings);
            List<String> notBy = Stream.concat(
                            task.notBy().stream(), note.refusedBy().stream().filter(people::contains))
                    .distinct()
                    .toList();
            tasks.add(task.toBuilder().pin(pin).notBy(notBy).build());
            states.put(
                    task.id(),
                    new TaskState(
                            origin.activityId(),
                            origin.processDefinitionId(),
                            origin.processInstanceId(),
                            open == null ? null : open.taskId(),
                            open == null ? null : open.created(),
                            origin.setByModel(),
                            task.work(),
                            task.notBefore(),
                            pin,
                            note.report()));
        }
        ProjectState instance = new ProjectState(
                mapped.processDefinitionId(), mapped.listedOnly(), mapped.listensForLate(), mapped.waitsUntil());
        return new Situation.Part(mapped.project().toBuilder().tasks(tasks).build(), states, instance, warnings);
    }

    private Pin pinOf(Project project, Task task, @Nullable OpenTask open, TaskNote note, List<String> warnings) {
        Pin stored = pins.getOrDefault(project.keyOf(task), Pin.NONE);
        String person = stored.assignee();
        if (open != null && open.assignee() != null && !note.assignedByPlan()) {
            // A member who takes a team's task keeps it in the team.
            String team = note.written().team();
            person = people.contains(open.assignee()) || team == null ? open.assignee() : team;
        } else if (note.refusedBy().contains(Objects.requireNonNullElse(person, ""))) {
            person = null;
        }
        if (person != null && !people.contains(person)) {
            warnings.add("\"" + task.label() + "\" of " + project.label() + " was given to " + person
                    + ", who is not on the roster, so it is planned for somebody who is.");
            person = null;
        }
        return new Pin(person, stored.start());
    }
}
