package io.staffplan.model.internal;

import io.staffplan.model.Person;
import io.staffplan.model.Task;
import io.staffplan.model.TaskKey;
import org.jspecify.annotations.Nullable;

/**
 * A row of a plan with what it refers to, in minutes from the problem's start.
 *
 * @param start for work in progress, the minute at which it goes on
 */
record Slot(
        TaskKey key,
        Task task,
        Person person,
        WorkingTime hours,
        @Nullable Integer operator,
        int start,
        int end) {
    int work() {
        return task.minutesFor(person);
    }

    int projectEnd() {
        return end + task.waitAfter();
    }

    boolean isPinned() {
        return task.pin().assignee() != null;
    }
}
