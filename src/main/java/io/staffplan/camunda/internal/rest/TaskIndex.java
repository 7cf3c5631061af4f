package io.staffplan.camunda.internal.rest;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.staffplan.format.PlanJson;
import io.staffplan.model.Problem;
import io.staffplan.model.Project;
import io.staffplan.model.Task;
import io.staffplan.model.TaskKey;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Finds the tasks of a problem by key. */
final class TaskIndex {
    private record Entry(Project project, Task task) {}

    private final Map<TaskKey, Entry> entries = new HashMap<>();

    /** Where a task is in several of the problems, the last one counts. */
    TaskIndex(Problem... problems) {
        Stream.of(problems)
                .flatMap(problem -> problem.projects().stream())
                .forEach(project ->
                        project.tasks().forEach(task -> entries.put(project.keyOf(task), new Entry(project, task))));
    }

    Task task(TaskKey key) {
        return entryOf(key).task();
    }

    /** The ids and names of the task and its project. */
    ObjectNode named(TaskKey key) {
        Entry entry = entryOf(key);
        return PlanJson.toTree(key)
                .put("projectName", entry.project().label())
                .put("name", entry.task().label());
    }

    String inWords(TaskKey key) {
        Entry entry = entryOf(key);
        return entry.project().label() + ", " + entry.task().label();
    }

    private Entry entryOf(TaskKey key) {
        return Objects.requireNonNull(entries.get(key), key::toString);
    }
}
