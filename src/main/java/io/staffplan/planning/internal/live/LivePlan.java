package io.staffplan.planning.internal.live;

import io.staffplan.model.Plan;
import io.staffplan.model.Problem;
import io.staffplan.model.TaskKey;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * One version of a portfolio's plan. A project's id is its process instance's.
 *
 * @param problem what the plan was made for and checked against; it has the names, dates and links
 * @param tasks an entry for each task of the problem
 * @param instances an entry for each project of the problem
 * @param differences from the version before
 */
public record LivePlan(
        Version version,
        Problem problem,
        Plan plan,
        Map<TaskKey, TaskState> tasks,
        Map<String, ProjectState> instances,
        List<Remark> warnings,
        List<Difference> differences) {

    public LivePlan {
        tasks = Collections.unmodifiableMap(new LinkedHashMap<>(tasks));
        instances = Collections.unmodifiableMap(new LinkedHashMap<>(instances));
        warnings = List.copyOf(warnings);
        differences = List.copyOf(differences);
    }

    public TaskState stateOf(TaskKey key) {
        return Objects.requireNonNull(tasks.get(key), key::toString);
    }

    public ProjectState instanceOf(String project) {
        return Objects.requireNonNull(instances.get(project), project);
    }

    /** The task of the plan that an open task of the engine is. */
    public Optional<TaskKey> keyOf(String taskId) {
        return tasks.entrySet().stream()
                .filter(entry -> taskId.equals(entry.getValue().taskId()))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    /** Each project's part by its id, in a new map. */
    public Map<String, ProjectPlan> projects() {
        Map<String, ProjectPlan> parts = ProjectPlan.split(problem, plan);
        parts.replaceAll((id, part) -> part.endingNoSoonerThan(instanceOf(id).waitsUntil()));
        return parts;
    }
}
