package io.staffplan.planning.internal.cycle;

import io.staffplan.model.Assignment;
import io.staffplan.model.Project;
import io.staffplan.model.Task;
import io.staffplan.model.TaskKey;
import io.staffplan.planning.internal.live.LivePlan;
import io.staffplan.planning.internal.live.TaskState;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A task as the previous version has it; the row is null if it was parked. */
record Planned(Task task, TaskState state, @Nullable Assignment row) {

    static Map<TaskKey, Planned> in(LivePlan plan) {
        Map<TaskKey, Assignment> rows = plan.plan().byTask();
        Map<TaskKey, Planned> planned = new LinkedHashMap<>();
        for (Project project : plan.problem().projects()) {
            for (Task task : project.tasks()) {
                TaskKey key = project.keyOf(task);
                planned.put(key, new Planned(task, plan.stateOf(key), rows.get(key)));
            }
        }
        return planned;
    }
}
