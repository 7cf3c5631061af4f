package io.staffplan.store.internal;

import io.staffplan.model.Pin;
import io.staffplan.model.TaskKey;
import io.staffplan.planning.internal.live.TaskState.Report;
import io.staffplan.planning.internal.storage.Decisions;
import io.staffplan.planning.internal.storage.TaskNote;
import io.staffplan.planning.internal.storage.TaskNote.Written;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Each change sets only its own columns, so a report and a write-back cannot undo each other. */
record SqlDecisions(Database database, String tenant) implements Decisions {
    @Override
    public Map<TaskKey, Pin> pins() {
        return asMap(database.list(
                "SELECT PROJECT_, TASK_, ASSIGNEE_, START_ FROM STAFFPLAN_PIN WHERE TENANT_ = ?",
                row -> Map.entry(
                        new TaskKey(row.getString(1), row.getString(2)),
                        new Pin(row.getString(3), Database.instant(row, "START_"))),
                tenant));
    }

    @Override
    public void pin(TaskKey key, Pin pin) {
        String where = " WHERE TENANT_ = ? AND PROJECT_ = ? AND TASK_ = ?";
        if (pin.equals(Pin.NONE)) {
            database.update("DELETE FROM STAFFPLAN_PIN" + where, tenant, key.project(), key.task());
            return;
        }
        upsert(
                "UPDATE STAFFPLAN_PIN SET ASSIGNEE_ = ?, START_ = ?" + where,
                "INSERT INTO STAFFPLAN_PIN (ASSIGNEE_, START_, TENANT_, PROJECT_, TASK_) VALUES (?, ?, ?, ?, ?)",
                pin.assignee(),
                pin.start(),
                tenant,
                key.project(),
                key.task());
    }

    @Override
    public Map<String, TaskNote> notes() {
        return asMap(database.list(
                "SELECT * FROM STAFFPLAN_TASK WHERE TENANT_ = ?",
                row -> Map.entry(row.getString("TASK_ID_"), noteIn(row)),
                tenant));
    }

    @Override
    public TaskNote noteOf(String taskId) {
        String sql = "SELECT * FROM STAFFPLAN_TASK WHERE TENANT_ = ? AND TASK_ID_ = ?";
        return database.first(sql, SqlDecisions::noteIn, tenant, taskId).orElse(TaskNote.NONE);
    }

    @Override
    public void report(String taskId, Report report) {
        setColumns(List.of("REPORTED_", "REMAINING_"), report.at(), report.remaining(), tenant, taskId);
    }

    @Override
    public void setAssignedByPlan(String taskId, boolean byPlan) {
        setColumns(List.of("ASSIGNED_BY_PLAN_"), byPlan, tenant, taskId);
    }

    @Override
    public void setRefusedBy(String taskId, List<String> people) {
        setColumns(List.of("REFUSED_BY_"), StoredJson.write(people), tenant, taskId);
    }

    @Override
    public void setWritten(String taskId, Written written) {
        setColumns(
                List.of("TEAM_", "FOLLOW_UP_", "DUE_", "PRIORITY_"),
                written.team(),
                written.followUp(),
                written.due(),
                written.priority(),
                tenant,
                taskId);
    }

    @Override
    public void cleanUp() {
        database.update(
                "DELETE FROM STAFFPLAN_TASK n WHERE n.TENANT_ = ?"
                        + " AND NOT EXISTS (SELECT 1 FROM ACT_RU_TASK t WHERE t.ID_ = n.TASK_ID_)",
                tenant);
        database.update(
                "DELETE FROM STAFFPLAN_PIN p WHERE p.TENANT_ = ?"
                        + " AND NOT EXISTS (SELECT 1 FROM ACT_RU_EXECUTION e WHERE e.ID_ = p.PROJECT_)",
                tenant);
    }

    private void setColumns(List<String> columns, @Nullable Object... valuesThenKey) {
        upsert(
                "UPDATE STAFFPLAN_TASK SET " + String.join(" = ?, ", columns)
                        + " = ? WHERE TENANT_ = ? AND TASK_ID_ = ?",
                "INSERT INTO STAFFPLAN_TASK (" + String.join(", ", columns) + ", TENANT_, TASK_ID_) VALUES ("
                        + "?, ".repeat(columns.size()) + "?, ?)",
                valuesThenKey);
    }

    private void upsert(String update, String insert, @Nullable Object... values) {
        if (database.update(update, values) == 0 && !database.insertIfAbsent(insert, values)) {
            database.update(update, values);
        }
    }

    private static TaskNote noteIn(ResultSet row) throws SQLException {
        byte[] refusedBy = row.getBytes("REFUSED_BY_");
        Instant reported = Database.instant(row, "REPORTED_");
        return new TaskNote(
                row.getBoolean("ASSIGNED_BY_PLAN_"),
                refusedBy == null ? List.of() : List.of(StoredJson.read(refusedBy, String[].class)),
                reported == null ? null : new Report(reported, row.getInt("REMAINING_")),
                new Written(
                        row.getString("TEAM_"),
                        Database.instant(row, "FOLLOW_UP_"),
                        Database.instant(row, "DUE_"),
                        row.getObject("PRIORITY_", Integer.class)));
    }

    private static <K, V> Map<K, V> asMap(List<Map.Entry<K, V>> entries) {
        return entries.stream().collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }
}
