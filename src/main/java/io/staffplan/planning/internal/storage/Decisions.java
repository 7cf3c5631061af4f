package io.staffplan.planning.internal.storage;

import io.staffplan.model.Pin;
import io.staffplan.model.TaskKey;
import io.staffplan.planning.internal.live.TaskState.Report;
import java.util.List;
import java.util.Map;

/** What people decided about tasks, and what the plan wrote on them: all that the engine cannot tell. */
public interface Decisions {
    Map<TaskKey, Pin> pins();

    /** {@link Pin#NONE} removes the pin. */
    void pin(TaskKey key, Pin pin);

    /** By the engine's task id. */
    Map<String, TaskNote> notes();

    TaskNote noteOf(String taskId);

    void report(String taskId, Report report);

    void setAssignedByPlan(String taskId, boolean byPlan);

    void setRefusedBy(String taskId, List<String> people);

    void setWritten(String taskId, TaskNote.Written written);

    /** Deletes what is about tasks and projects that the engine no longer has. */
    void cleanUp();
}
