package io.staffplan.camunda.internal.sql;

import io.staffplan.store.internal.Database;
import java.util.Collection;
import java.util.Collections;
import java.util.Set;

/**
 * Keeps write-back from making a person's action fail with an optimistic lock. The person locks their task's row before
 * reading it, and may wait some milliseconds. Write-back needs every open task of its project, and never waits, so the
 * two cannot deadlock. The locks last until the transaction ends, and change no row.
 */
public record TaskLocks(Database database) {

    public void lock(String taskId) {
        database.list("SELECT ID_ FROM ACT_RU_TASK WHERE ID_ = ? FOR UPDATE", row -> true, taskId);
    }

    /** False if somebody is acting on a task of these process instances, or just has. */
    public boolean tryLockAll(Collection<String> instanceIds) {
        String select = "SELECT ID_ FROM ACT_RU_TASK WHERE PROC_INST_ID_ IN ("
                + String.join(", ", Collections.nCopies(instanceIds.size(), "?")) + ")";
        Object[] ids = instanceIds.toArray();
        Set<String> locked =
                Set.copyOf(database.list(select + " FOR UPDATE SKIP LOCKED", row -> row.getString(1), ids));
        return locked.containsAll(database.list(select, row -> row.getString(1), ids));
    }
}
