package io.staffplan.planning.internal.cycle;

import io.staffplan.model.Assignment;
import io.staffplan.model.Person;
import io.staffplan.model.Progress;
import io.staffplan.model.Task;
import io.staffplan.model.TaskKey;
import io.staffplan.planning.internal.live.TaskState;
import io.staffplan.planning.internal.live.TaskState.Report;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Works out how far each open task has come since the previous version. */
final class Efforts {
    private final Instant now;
    private final Hours hours;
    private final Hours hoursAsPlanned;

    /** For each person, the earliest planned end among their open tasks that have only just been finished. */
    private final Map<String, Instant> busyUntilNow = new HashMap<>();

    Efforts(Situation situation, Map<TaskKey, Planned> planned, Hours hours, Hours hoursAsPlanned) {
        now = situation.problem().start();
        this.hours = hours;
        this.hoursAsPlanned = hoursAsPlanned;
        planned.forEach((key, before) -> {
            TaskState state = situation.tasks().get(key);
            Assignment row = before.row();
            if (row != null && before.state().taskId() != null && (state == null || !state.continues(before.state()))) {
                busyUntilNow.merge(row.assignee(), row.end(), (one, other) -> one.isBefore(other) ? one : other);
            }
        });
    }

    /** Empty if nothing speaks for the task having begun. */
    Optional<Effort> on(Task task, TaskState state, Planned before) {
        Assignment row = before.row();
        Instant opened = state.openedAt();
        if (row == null || opened == null) {
            return Optional.empty();
        }
        Report report = state.report();
        boolean reported = report != null && !report.equals(before.state().report());
        Person person = hours.person(
                reported ? Objects.requireNonNullElse(task.pin().assignee(), row.assignee()) : row.assignee());
        if (person == null) {
            return Optional.empty();
        }
        Optional<Effort> presumed =
                person.id().equals(row.assignee()) ? presumed(task, opened, before, row, person) : Optional.empty();
        if (report == null || !reported) {
            return presumed.map(effort -> extendedIfOverdue(effort, task, row, now.isAfter(row.end())));
        }
        Instant at = Collections.min(List.of(report.at().truncatedTo(ChronoUnit.MINUTES), now));
        Effort effort = new Effort(
                row.key(),
                person,
                Effort.Evidence.REPORTED,
                presumed.map(Effort::startedAt).orElse(at),
                report.remaining() - hours.between(person.id(), at, now),
                false);
        return Optional.of(extendedIfOverdue(effort, task, row, now.isAfter(at)));
    }

    private Optional<Effort> presumed(Task task, Instant opened, Planned before, Assignment row, Person person) {
        Progress progress = before.task().progress();
        if (progress != null) {
            int added = task.minutesFor(person)
                    - before.task().toBuilder().progress(null).build().minutesFor(person);
            int left = Math.min(progress.remaining(), hoursAsPlanned.between(person.id(), now, row.end()));
            return Optional.of(new Effort(
                    row.key(), person, Effort.Evidence.UNDER_WAY, progress.startedAt(), left + added, false));
        }
        Instant from = Stream.of(row.start(), opened.truncatedTo(ChronoUnit.MINUTES), task.notBefore())
                .filter(Objects::nonNull)
                .max(Comparator.naturalOrder())
                .orElseThrow()
                .truncatedTo(ChronoUnit.MINUTES);
        Instant busy = busyUntilNow.get(person.id());
        int worked = hoursAsPlanned.between(person.id(), from, now);
        boolean begun =
                from.isBefore(now) && (worked > 0 || task.work() == 0) && (busy == null || busy.isAfter(row.start()));
        return begun
                ? Optional.of(new Effort(
                        row.key(), person, Effort.Evidence.DUE_TO_START, from, task.minutesFor(person) - worked, false))
                : Optional.empty();
    }

    private static Effort extendedIfOverdue(Effort effort, Task task, Assignment row, boolean pastItsEnd) {
        boolean overdue = effort.remaining() < 0 || (effort.remaining() == 0 && pastItsEnd);
        return overdue ? effort.extended(task.minutesFor(effort.person()), row.buffer()) : effort;
    }
}
