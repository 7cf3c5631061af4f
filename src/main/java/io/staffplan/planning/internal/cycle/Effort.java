package io.staffplan.planning.internal.cycle;

import io.staffplan.model.Person;
import io.staffplan.model.Task;
import io.staffplan.model.TaskKey;
import java.time.Instant;
import java.util.Comparator;

/**
 * Work that a person seems to have put into an open task. The engine has no "started" state, so this is read from the
 * previous plan and from progress reports.
 *
 * @param remaining that person's working minutes from now on
 */
record Effort(TaskKey key, Person person, Evidence evidence, Instant startedAt, int remaining, boolean overdue) {
    /** The least by which overdue work is extended, so that the plan does not creep each minute. */
    static final int LEAST_STEP = 60;

    /** Where a person seems to work on more than they can, the stronger evidence wins, and then the earlier start. */
    static final Comparator<Effort> BY_PRECEDENCE =
            Comparator.comparing(Effort::evidence).thenComparing(Effort::startedAt);

    /** Why the task counts as begun, the strongest first. */
    enum Evidence {
        REPORTED,
        UNDER_WAY,
        DUE_TO_START
    }

    /** This effort, which has run out, extended by whole steps. The first is the task's buffer, if that is shorter. */
    Effort extended(int estimate, int buffer) {
        int step = Math.max(LEAST_STEP, estimate / 4);
        int first = buffer > 0 ? Math.min(step, buffer) : step;
        int over = -remaining;
        return new Effort(
                key, person, evidence, startedAt, over < first ? first - over : step - (over - first) % step, true);
    }

    /** What is left, as work at speed 1. */
    int workLeft(Task task) {
        double speed = task.skill() == null ? 1 : person.skills().getOrDefault(task.skill(), 1.0);
        return Math.max(1, (int) Math.round(remaining * speed));
    }
}
