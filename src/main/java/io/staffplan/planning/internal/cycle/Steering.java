package io.staffplan.planning.internal.cycle;

import io.staffplan.model.Absence;
import io.staffplan.model.Person;
import io.staffplan.model.Pin;
import io.staffplan.model.Roster;
import io.staffplan.model.TaskKey;
import io.staffplan.model.internal.Faults;
import io.staffplan.model.internal.ProblemValidation;
import io.staffplan.model.internal.Timeline;
import io.staffplan.planning.internal.live.LivePlan;
import io.staffplan.planning.internal.live.TaskState;
import io.staffplan.planning.internal.live.TaskState.Report;
import io.staffplan.planning.internal.state.TaskField;
import io.staffplan.planning.internal.storage.Decisions;
import io.staffplan.planning.internal.storage.Rosters;
import io.staffplan.planning.internal.storage.Storage;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What people tell the plan. Each is checked, stored, and committed together with a request to look. */
public record Steering(Storage storage, Workflow workflow) {
    private static final String SUBJECT = "The request";

    public Roster updateRoster(UnaryOperator<Roster> change) {
        while (true) {
            // The change runs outside the transaction, so that refusing it does not fail a command of the engine.
            Rosters.Stored before = storage.rosters().newest();
            Roster after = change.apply(before.roster());
            Faults faults = new Faults();
            faults.addAll(after.faults());
            faults.throwIfAny("The roster");
            if (after.equals(before.roster()) || workflow.inTransaction(() -> append(before, after))) {
                return after;
            }
        }
    }

    public void addAbsence(String personId, Absence absence) {
        updateRoster(roster -> {
            Faults faults = new Faults();
            checkPerson("person", personId, roster, faults);
            faults.throwIfAny(SUBJECT);
            return roster.withStaff(roster.staff().stream()
                    .map(person -> person.id().equals(personId) ? with(person, absence) : person)
                    .toList());
        });
    }

    public void reportProgress(String taskId, int remaining) {
        Faults faults = new Faults();
        Optional<String> project = workflow.projectOfTask(taskId);
        if (project.isEmpty()) {
            faults.add("task", taskId, "is not an open task of a planned project", "Use a taskId from the plan.");
        }
        if (remaining < 0 || remaining > ProblemValidation.LONGEST_DURATION) {
            faults.add("remaining", remaining + "m", "is out of range", "Give the working time left, such as 6h.");
        }
        faults.throwIfAny(SUBJECT);
        commit(project.orElseThrow(), () -> storage.decisions().report(taskId, new Report(workflow.now(), remaining)));
    }

    public void pin(TaskKey key, Pin pin) {
        Faults faults = new Faults();
        Optional<TaskState> state = stateOf(key, faults);
        if (pin.assignee() != null) {
            checkPerson("assignee", pin.assignee(), storage.rosters().current(), faults);
        }
        Instant start = pin.start();
        if (start != null && Duration.between(workflow.now(), start).abs().toDays() > Timeline.HORIZON_DAYS / 2) {
            faults.add("start", start, "is more than 25 years away", "Check the year.");
        }
        faults.throwIfAny(SUBJECT);
        String taskId = state.orElseThrow().taskId();
        commit(key.project(), () -> {
            storage.decisions().pin(key, pin);
            if (taskId != null && pin.assignee() != null) {
                // The latest decision wins, over a claim and over a refusal.
                storage.decisions().setAssignedByPlan(taskId, true);
                List<String> refusedBy =
                        new ArrayList<>(storage.decisions().noteOf(taskId).refusedBy());
                if (refusedBy.remove(pin.assignee())) {
                    storage.decisions().setRefusedBy(taskId, refusedBy);
                }
            }
        });
    }

    public void unpin(TaskKey key) {
        Faults faults = new Faults();
        Optional<TaskState> state = stateOf(key, faults);
        faults.throwIfAny(SUBJECT);
        String taskId = state.orElseThrow().taskId();
        commit(key.project(), () -> {
            storage.decisions().pin(key, Pin.NONE);
            if (taskId != null && !state.orElseThrow().setByModel().contains(TaskField.ASSIGNEE)) {
                storage.decisions().setAssignedByPlan(taskId, true);
            }
        });
    }

    /** Somebody has claimed a task or assigned it by hand, which pins it; or given it back, which means "not me". */
    public void assignedByHand(String project, String taskId, @Nullable String from, @Nullable String to) {
        commit(project, () -> {
            Decisions decisions = storage.decisions();
            decisions.setAssignedByPlan(taskId, false);
            Set<String> refusedBy = new LinkedHashSet<>(decisions.noteOf(taskId).refusedBy());
            if (to == null ? from != null && refusedBy.add(from) : refusedBy.remove(to)) {
                decisions.setRefusedBy(taskId, List.copyOf(refusedBy));
            }
        });
    }

    private boolean append(Rosters.Stored before, Roster after) {
        boolean stored = storage.rosters().append(new Rosters.Stored(before.version() + 1, after), workflow.now());
        if (stored) {
            workflow.request(null, false);
        }
        return stored;
    }

    private void commit(String project, Runnable change) {
        workflow.inTransaction(() -> {
            change.run();
            workflow.request(project, false);
            return project;
        });
    }

    private Optional<TaskState> stateOf(TaskKey key, Faults faults) {
        Map<TaskKey, TaskState> tasks =
                storage.plans().current().map(LivePlan::tasks).orElse(Map.of());
        if (!tasks.containsKey(key)) {
            faults.add("task", key, "is not in the plan", "Use a project and a task from the plan's rows.");
        }
        return Optional.ofNullable(tasks.get(key));
    }

    private static void checkPerson(String name, String id, Roster roster, Faults faults) {
        if (roster.person(id).isEmpty()) {
            faults.unknown(
                    name, id, "person", roster.staff().stream().map(Person::id).toList());
        }
    }

    private static Person with(Person person, Absence absence) {
        return person.toBuilder()
                .absences(Stream.concat(person.absences().stream(), Stream.of(absence))
                        .distinct()
                        .toList())
                .build();
    }
}
