package io.staffplan.planning.internal.advice;

import io.staffplan.model.Absence;
import io.staffplan.model.Person;
import io.staffplan.model.Pin;
import io.staffplan.model.Project;
import io.staffplan.model.TaskKey;
import java.time.Instant;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Something to try on a copy of the portfolio. */
public interface Change {

    /** Edits the draft, or reports to it what cannot be found. */
    void applyTo(Draft draft);

    static Change addPerson(Person person) {
        return draft -> draft.add(person);
    }

    /** The person leaves today. What they have begun or are pinned to goes to others. */
    static Change losePerson(String id) {
        return draft -> {
            draft.editPerson(
                    id,
                    person -> person.toBuilder()
                            .joins(null)
                            .leaves(draft.today().minusDays(2))
                            .build());
            draft.release(id, key -> true);
        };
    }

    /** What was about to start during the absence may go to others, unless somebody pinned it. */
    static Change addAbsence(String id, Absence absence) {
        return draft -> {
            draft.editPerson(
                    id,
                    person -> person.toBuilder()
                            .absences(Stream.concat(person.absences().stream(), Stream.of(absence))
                                    .toList())
                            .build());
            draft.release(id, key -> draft.isMerelyFrozenDuring(key, absence));
        };
    }

    /** A date that is null stays as it is. */
    static Change moveDates(String id, @Nullable Instant release, @Nullable Instant due, @Nullable Instant deadline) {
        return draft -> draft.editProject(
                id,
                project -> project.toBuilder()
                        .release(release == null ? project.release() : release)
                        .due(due == null ? project.due() : due)
                        .deadline(deadline == null ? project.deadline() : deadline)
                        .build());
    }

    static Change addProject(Project project) {
        return draft -> draft.add(project);
    }

    /** Pins or reassigns a task in place of any earlier pin. {@link Pin#NONE} leaves it to the solver. */
    static Change pin(TaskKey key, Pin pin) {
        return draft -> draft.editTask(key, task -> {
            boolean staysUnderWay = task.progress() != null
                    && pin.start() == null
                    && (pin.assignee() == null
                            || pin.assignee().equals(task.pin().assignee()));
            return staysUnderWay
                    ? task
                    : draft.handedOver(task).toBuilder().pin(pin).build();
        });
    }
}
