package io.staffplan.camunda.internal.history;

import io.staffplan.camunda.internal.mapping.expression.Variables;
import io.staffplan.camunda.internal.mapping.tokens.EngineSql;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Date;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One tenant's recent history. The engine's own queries would build an entity for each of many thousand rows. */
final class HistoryTables {

    private static final String NEWEST = " desc fetch first 20000 rows only";

    /** A completed user task; {@code assigned} is when it last changed hands. */
    record CompletedTask(
            String instanceId,
            String activityId,
            @Nullable String assignee,
            Instant opened,
            @Nullable Instant assigned,
            @Nullable Instant followUp,
            Instant ended) {}

    /** A token's visit to a step, within one pass of a scope. The sequence rises along each token's path. */
    record Visit(String scopeId, String activityId, long sequence) {}

    record Start(String instanceId, Instant at) {}

    private final EngineSql sql;
    private final @Nullable String tenantId;
    private final Instant since;

    HistoryTables(EngineSql sql, @Nullable String tenantId, Instant since) {
        this.sql = sql;
        this.tenantId = tenantId;
        this.since = since;
    }

    /** The deployed definitions that have any history. */
    List<String> definitions() {
        return sql.select(
                "select D.ID_ from ACT_RE_PROCDEF D where exists (select 1 from ACT_HI_PROCINST P where P.PROC_DEF_ID_ = D.ID_)",
                List.of(),
                row -> row.getString(1));
    }

    /** These definitions and those that their instances called, older versions first. */
    Set<String> withCalled(List<String> definitionIds) {
        record Version(String id, int number) {}
        Set<String> all = new HashSet<>(definitionIds);
        all.addAll(sql.selectIn(
                "select distinct P.PROC_DEF_ID_ from ACT_HI_PROCINST R join ACT_HI_PROCINST P on P.ROOT_PROC_INST_ID_ = R.ID_"
                        + " where R.PROC_DEF_ID_ in (?)",
                definitionIds,
                row -> row.getString(1)));
        return sql
                .selectIn(
                        "select ID_, VERSION_ from ACT_RE_PROCDEF where ID_ in (?)",
                        all,
                        row -> new Version(row.getString(1), row.getInt(2)))
                .stream()
                .sorted(Comparator.comparingInt(Version::number).thenComparing(Version::id))
                .map(Version::id)
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    List<CompletedTask> completedTasks(String definitionId) {
        String columns = "PROC_INST_ID_, TASK_DEF_KEY_, ASSIGNEE_, START_TIME_, FOLLOW_UP_DATE_, END_TIME_,"
                + " (select max(L.TIMESTAMP_) from ACT_HI_IDENTITYLINK L where L.TASK_ID_ = T.ID_ and L.TYPE_ = 'assignee'"
                + " and L.OPERATION_TYPE_ = 'add') as ASSIGNED_";
        return recent(
                columns,
                "ACT_HI_TASKINST T",
                definitionId,
                "DELETE_REASON_ = 'completed'",
                List.of(),
                row -> new CompletedTask(
                        row.getString("PROC_INST_ID_"),
                        row.getString("TASK_DEF_KEY_"),
                        row.getString("ASSIGNEE_"),
                        row.getTimestamp("START_TIME_").toInstant(),
                        EngineSql.instant(row, "ASSIGNED_"),
                        EngineSql.instant(row, "FOLLOW_UP_DATE_"),
                        row.getTimestamp("END_TIME_").toInstant()));
    }

    List<Visit> visits(String definitionId, List<String> activityIds) {
        return EngineSql.inChunks(
                activityIds,
                ids -> recent(
                        "PARENT_ACT_INST_ID_, ACT_ID_, SEQUENCE_COUNTER_",
                        "ACT_HI_ACTINST",
                        definitionId,
                        "PARENT_ACT_INST_ID_ is not null and ACT_ID_ in " + EngineSql.marksFor(ids),
                        ids,
                        row -> new Visit(row.getString(1), row.getString(2), row.getLong(3))));
    }

    List<Start> starts(String definitionId) {
        return recent(
                "ID_, START_TIME_",
                "ACT_HI_PROCINST",
                definitionId,
                "SUPER_PROCESS_INSTANCE_ID_ is null",
                List.of(),
                row -> new Start(row.getString(1), row.getTimestamp(2).toInstant()));
    }

    /** The last plain values of each instance's process variables. Each name costs one query, when it is first read. */
    Function<String, Variables> variablesOf(String definitionId) {
        Map<String, Map<String, Optional<Object>>> byName = new HashMap<>();
        return instanceId -> name -> byName.computeIfAbsent(name, key -> values(definitionId, key))
                .getOrDefault(instanceId, Optional.empty());
    }

    private Map<String, Optional<Object>> values(String definitionId, String name) {
        String query = "select V.PROC_INST_ID_, V.VAR_TYPE_, V.TEXT_, V.LONG_, V.DOUBLE_ from ACT_HI_PROCINST P"
                + " join ACT_HI_VARINST V on V.PROC_INST_ID_ = P.ID_ where P.PROC_DEF_ID_ = ? and V.NAME_ = ?"
                + " and V.EXECUTION_ID_ = P.ID_ and V.TASK_ID_ is null and (P.END_TIME_ is null or P.END_TIME_ >= ?)";
        return sql
                .select(query, List.of(definitionId, name, since), row -> Map.entry(row.getString(1), valueOf(row)))
                .stream()
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue, (one, other) -> other));
    }

    private static Optional<Object> valueOf(ResultSet row) throws SQLException {
        if (row.getObject("TEXT_") == null && row.getObject("LONG_") == null && row.getObject("DOUBLE_") == null) {
            return Optional.empty();
        }
        return Optional.ofNullable(
                switch (String.valueOf(row.getString("VAR_TYPE_"))) {
                    case "string" -> row.getString("TEXT_");
                    case "short", "integer", "long" -> Long.valueOf(row.getLong("LONG_"));
                    case "double" -> Double.valueOf(row.getDouble("DOUBLE_"));
                    case "boolean" -> Boolean.valueOf(row.getLong("LONG_") == 1);
                    case "date" -> Date.from(Instant.ofEpochMilli(row.getLong("LONG_")));
                    default -> null;
                });
    }

    private <T> List<T> recent(
            String columns,
            String table,
            String definitionId,
            String condition,
            List<String> arguments,
            EngineSql.RowReader<T> reader) {
        List<Object> parameters = new ArrayList<>(List.of(definitionId, since));
        parameters.addAll(arguments);
        if (tenantId != null) {
            parameters.add(tenantId);
        }
        String query = "select " + columns + " from " + table + " where PROC_DEF_ID_ = ? and START_TIME_ >= ? and "
                + condition + (tenantId == null ? " and TENANT_ID_ is null" : " and TENANT_ID_ = ?")
                + " order by START_TIME_" + NEWEST;
        return sql.select(query, parameters, reader);
    }
}
