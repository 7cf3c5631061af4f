package io.staffplan.model;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A graph of tasks with its dates. It ends with its last task, and that task's {@code waitAfter}.
 *
 * @param release no task starts earlier; null for the problem's start
 * @param due the soft date that lateness counts from
 * @param deadline the hard date
 */
@PublicApi
public record Project(
        String id,
        @Nullable String name,
        @Nullable Instant release,
        @Nullable Instant due,
        @Nullable Instant deadline,
        double lateWeight,
        double earlyWeight,
        List<Task> tasks) {
    public Project {
        tasks = List.copyOf(tasks);
    }

    public static Builder builder(String id) {
        return new Builder(id);
    }

    public Builder toBuilder() {
        return builder(id)
                .name(name)
                .release(release)
                .due(due)
                .deadline(deadline)
                .lateWeight(lateWeight)
                .earlyWeight(earlyWeight)
                .tasks(tasks);
    }

    /** The name to show: the id where there is no other. */
    public String label() {
        return name == null ? id : name;
    }

    public TaskKey keyOf(Task task) {
        return new TaskKey(id, task.id());
    }

    /** Starts from a project with no dates and a late weight of 1. */
    public static final class Builder {
        private String id;
        private @Nullable String name;
        private @Nullable Instant release;
        private @Nullable Instant due;
        private @Nullable Instant deadline;
        private double lateWeight = 1;
        private double earlyWeight;
        private List<Task> tasks = List.of();

        private Builder(String id) {
            this.id = id;
        }

        public Builder id(String value) {
            id = value;
            return this;
        }

        public Builder name(@Nullable String value) {
            name = value;
            return this;
        }

        public Builder release(@Nullable Instant value) {
            release = value;
            return this;
        }

        public Builder due(@Nullable Instant value) {
            due = value;
            return this;
        }

        public Builder deadline(@Nullable Instant value) {
            deadline = value;
            return this;
        }

        public Builder lateWeight(double value) {
            lateWeight = value;
            return this;
        }

        public Builder earlyWeight(double value) {
            earlyWeight = value;
            return this;
        }

        public Builder tasks(List<Task> value) {
            tasks = value;
            return this;
        }

        public Builder tasks(Task... values) {
            return tasks(List.of(values));
        }

        public Project build() {
            return new Project(id, name, release, due, deadline, lateWeight, earlyWeight, tasks);
        }
    }
}
