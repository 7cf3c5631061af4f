package io.staffplan.camunda.internal.mapping.tokens;

import io.staffplan.camunda.internal.mapping.tokens.RunningScope.Finished;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.camunda.bpm.engine.impl.pvm.runtime.ActivityInstanceState;
import org.jspecify.annotations.Nullable;

/** What history knows of running instances: when open steps were entered, and who completed which task when. */
final class ActivityLog {

    private static final String QUERY = "select ID_, PARENT_ACT_INST_ID_, ACT_ID_, ASSIGNEE_, START_TIME_, END_TIME_,"
            + " ACT_INST_STATE_ from ACT_HI_ACTINST where PROC_INST_ID_ in (?) and (END_TIME_ is null or ACT_TYPE_ in"
            + " ('userTask', 'subProcess', 'transaction', 'callActivity', 'multiInstanceBody'))"
            + " order by END_TIME_, SEQUENCE_COUNTER_";

    private record Entry(
            String id,
            @Nullable String parent,
            @Nullable Instant start,
            @Nullable Finished finished) {}

    private final Map<String, Entry> entries = new HashMap<>();
    private final Map<String, List<Finished>> finishedWithin = new HashMap<>();

    ActivityLog(EngineSql sql, List<String> instanceIds) {
        List<Entry> all = sql.selectIn(QUERY, instanceIds, ActivityLog::entry);
        all.forEach(entry -> entries.put(entry.id(), entry));
        for (Entry entry : all) {
            if (entry.finished() != null) {
                for (String scope : scopesAround(entry.id())) {
                    finishedWithin
                            .computeIfAbsent(scope, id -> new ArrayList<>())
                            .add(entry.finished());
                }
            }
        }
    }

    @Nullable
    Instant startOf(@Nullable String activityInstanceId) {
        Entry entry = entries.get(activityInstanceId);
        return entry == null ? null : entry.start();
    }

    /** The ids of the activity instances around one, from the process instance inwards. */
    List<String> scopesAround(@Nullable String activityInstanceId) {
        Deque<String> scopes = new ArrayDeque<>();
        Entry entry = entries.get(activityInstanceId);
        while (entry != null && entry.parent() != null && !scopes.contains(entry.parent())) {
            scopes.push(entry.parent());
            entry = entries.get(entry.parent());
        }
        return List.copyOf(scopes);
    }

    List<Finished> finishedWithin(String activityInstanceId) {
        return finishedWithin.getOrDefault(activityInstanceId, List.of());
    }

    private static Entry entry(ResultSet row) throws SQLException {
        Instant end = EngineSql.instant(row, "END_TIME_");
        boolean cancelled = row.getInt("ACT_INST_STATE_") == ActivityInstanceState.CANCELED.getStateCode();
        return new Entry(
                row.getString("ID_"),
                row.getString("PARENT_ACT_INST_ID_"),
                EngineSql.instant(row, "START_TIME_"),
                end == null || cancelled
                        ? null
                        : new Finished(row.getString("ACT_ID_"), row.getString("ASSIGNEE_"), end));
    }
}
