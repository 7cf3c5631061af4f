package io.staffplan.benchmark.simulation;

import io.staffplan.model.Person;
import io.staffplan.model.Task;
import io.staffplan.model.TaskKey;
import org.jspecify.annotations.Nullable;

/** An open task of the engine, with how far it has really come. */
final class Job {
    final String taskId;
    final Order order;
    final Task task;

    /** By the plan's naming: the project is the process instance. */
    final TaskKey key;

    /** As the engine has it. */
    @Nullable
    String assignee;

    /** Minutes of work at speed 1. */
    private double done;

    Job(String taskId, Order order, TaskKey key) {
        this.taskId = taskId;
        this.order = order;
        this.key = key;
        task = order.project().tasks().stream()
                .filter(one -> one.id().equals(key.task()))
                .findFirst()
                .orElseThrow();
    }

    double speedOf(Person person) {
        return person.skills().getOrDefault(task.skill(), 0.0);
    }

    int minutesLeftFor(Person person) {
        return Math.max(1, (int) Math.ceil((order.actualWork().getOrDefault(task.id(), 0.0) - done) / speedOf(person)));
    }

    /** What a person believes is left. They know the estimate and what has been done, and never the actual work. */
    int estimateLeftFor(Person person) {
        return (int) Math.ceil(Math.max(task.work() - done, task.work() / 4.0) / speedOf(person));
    }

    void workOn(Person person, int minutes) {
        done += minutes * speedOf(person);
    }
}
