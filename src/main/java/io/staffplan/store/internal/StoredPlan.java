package io.staffplan.store.internal;

import io.staffplan.model.Plan;
import io.staffplan.model.Problem;
import io.staffplan.model.TaskKey;
import io.staffplan.planning.internal.live.Difference;
import io.staffplan.planning.internal.live.LivePlan;
import io.staffplan.planning.internal.live.ProjectState;
import io.staffplan.planning.internal.live.Remark;
import io.staffplan.planning.internal.live.TaskState;
import io.staffplan.planning.internal.live.Version;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A live plan as it is stored: without its summary, which has a column of its own, and with only text for keys. */
record StoredPlan(
        Problem problem,
        Plan plan,
        List<StoredTask> tasks,
        Map<String, ProjectState> instances,
        List<Remark> warnings,
        List<Difference> differences) {

    record StoredTask(TaskKey key, TaskState state) {}

    static StoredPlan of(LivePlan live) {
        List<StoredTask> tasks = live.tasks().entrySet().stream()
                .map(entry -> new StoredTask(entry.getKey(), entry.getValue()))
                .toList();
        return new StoredPlan(
                live.problem(), live.plan(), tasks, live.instances(), live.warnings(), live.differences());
    }

    LivePlan as(Version version) {
        Map<TaskKey, TaskState> states = new LinkedHashMap<>();
        tasks.forEach(task -> states.put(task.key(), task.state()));
        return new LivePlan(version, problem, plan, states, instances, warnings, differences);
    }
}
