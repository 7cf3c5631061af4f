package io.staffplan.model;

/**
 * A task left out of a plan because nobody can do it, or because it follows such a task.
 *
 * @param cause the task that nobody can do; the same as {@code key} for that task itself
 */
@PublicApi
public record ParkedTask(TaskKey key, TaskKey cause, String reason, String fix) {}
