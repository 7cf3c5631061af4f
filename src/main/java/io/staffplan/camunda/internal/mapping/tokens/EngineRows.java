package io.staffplan.camunda.internal.mapping.tokens;

import io.staffplan.camunda.internal.mapping.expression.PlainValues;
import io.staffplan.camunda.internal.mapping.expression.Variables;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.camunda.bpm.engine.impl.IncidentQueryImpl;
import org.camunda.bpm.engine.impl.JobQueryImpl;
import org.camunda.bpm.engine.impl.NativeExecutionQueryImpl;
import org.camunda.bpm.engine.impl.TaskQueryImpl;
import org.camunda.bpm.engine.impl.VariableInstanceQueryImpl;
import org.camunda.bpm.engine.impl.interceptor.CommandContext;
import org.camunda.bpm.engine.impl.persistence.entity.ExecutionEntity;
import org.camunda.bpm.engine.impl.persistence.entity.JobEntity;
import org.camunda.bpm.engine.impl.persistence.entity.TaskEntity;
import org.camunda.bpm.engine.impl.persistence.entity.VariableInstanceEntity;
import org.camunda.bpm.engine.impl.persistence.entity.util.TypedValueField;
import org.camunda.bpm.engine.runtime.Incident;
import org.camunda.bpm.engine.runtime.NativeExecutionQuery;
import org.jspecify.annotations.Nullable;

/** The engine's entities for some instances and all that they call. Valid within the command that read them. */
public final class EngineRows {

    private final CommandContext context;
    private final Map<String, ExecutionEntity> executions = new HashMap<>();
    private final Map<String, List<ExecutionEntity>> children = new HashMap<>();
    private final Map<String, ExecutionEntity> calledBy = new HashMap<>();
    private final Map<String, TaskEntity> tasks = new HashMap<>();
    private final Map<String, List<JobEntity>> jobs = new HashMap<>();
    private final Map<String, List<Incident>> incidents = new HashMap<>();
    private final Map<String, Map<String, VariableInstanceEntity>> variables = new HashMap<>();
    private final Map<String, Optional<Object>> decoded = new HashMap<>();

    private EngineRows(CommandContext context) {
        this.context = context;
    }

    /** Reads a tenant's instances of the definitions. The number of queries does not grow with that of instances. */
    public static EngineRows query(
            CommandContext context, Collection<String> definitionIds, @Nullable String tenantId) {
        EngineRows rows = new EngineRows(context);
        EngineSql sql = new EngineSql(context);
        List<String> instances = sql
                .selectIn(
                        "select ID_, TENANT_ID_ from ACT_RU_EXECUTION where PARENT_ID_ is null and PROC_DEF_ID_ in (?)",
                        definitionIds,
                        row -> Objects.equals(row.getString(2), tenantId)
                                ? List.of(row.getString(1))
                                : List.<String>of())
                .stream()
                .flatMap(List::stream)
                .toList();
        while (!instances.isEmpty()) {
            List<ExecutionEntity> level = EngineSql.inChunks(instances, rows::queryExecutions);
            level.forEach(rows::addExecution);
            // A call activity has an execution of its own, which is a scope.
            List<String> callers = level.stream()
                    .filter(execution -> execution.isScope() && execution.getParentId() != null)
                    .map(ExecutionEntity::getId)
                    .toList();
            instances = sql
                    .selectIn(
                            "select ID_ from ACT_RU_EXECUTION where SUPER_EXEC_ in (?)",
                            callers,
                            row -> row.getString(1))
                    .stream()
                    .filter(id -> !rows.executions.containsKey(id))
                    .toList();
        }
        rows.queryDetails();
        return rows;
    }

    /** Follows the entities in memory, since queries do not see what the current command has not flushed. */
    public static EngineRows follow(CommandContext context, ExecutionEntity instance) {
        EngineRows rows = new EngineRows(context);
        Deque<ExecutionEntity> open = new ArrayDeque<>(List.of(instance));
        while (!open.isEmpty()) {
            ExecutionEntity execution = open.pop();
            rows.addExecution(execution);
            execution.getVariablesInternal().forEach(rows::addVariable);
            execution.getJobs().forEach(rows::addJob);
            execution.getIncidents().forEach(rows::addIncident);
            for (TaskEntity task : execution.getTasks()) {
                rows.tasks.put(execution.getId(), task);
                task.getVariablesInternal().forEach(rows::addVariable);
            }
            open.addAll(execution.getExecutions());
            if (execution.getSubProcessInstance() != null) {
                open.add(execution.getSubProcessInstance());
            }
        }
        return rows;
    }

    /** All process instances, the called ones too, in the order of their ids. */
    public List<ExecutionEntity> instances() {
        return executions.values().stream()
                .filter(execution -> execution.getParentId() == null)
                .sorted(Comparator.comparing(
                                (ExecutionEntity instance) -> instance.getId().length())
                        .thenComparing(ExecutionEntity::getId))
                .toList();
    }

    /** Without the executions that are kept only for a later compensation. */
    List<ExecutionEntity> childrenOf(ExecutionEntity execution) {
        return children.getOrDefault(execution.getId(), List.of());
    }

    @Nullable
    ExecutionEntity calledBy(ExecutionEntity execution) {
        return calledBy.get(execution.getId());
    }

    @Nullable
    TaskEntity taskOf(ExecutionEntity execution) {
        return tasks.get(execution.getId());
    }

    List<JobEntity> jobsOf(ExecutionEntity execution) {
        return jobs.getOrDefault(execution.getId(), List.of());
    }

    List<Incident> incidentsOf(ExecutionEntity execution) {
        return incidents.getOrDefault(execution.getId(), List.of());
    }

    /** The variables of an execution or task, over those around it. A value is fetched when it is first read. */
    Variables variablesOf(String scopeId, Variables outer) {
        Map<String, VariableInstanceEntity> local = variables.get(scopeId);
        if (local == null) {
            return outer;
        }
        return name -> {
            VariableInstanceEntity variable = local.get(name);
            return variable == null
                    ? outer.get(name)
                    : decoded.computeIfAbsent(scopeId + "/" + name, key -> decode(variable));
        };
    }

    private static Optional<Object> decode(VariableInstanceEntity variable) {
        boolean serializerIsInstalled =
                TypedValueField.getSerializers().getSerializerByName(variable.getSerializerName()) != null;
        return serializerIsInstalled ? PlainValues.of(variable.getTypedValue(false)) : Optional.empty();
    }

    private List<ExecutionEntity> queryExecutions(List<String> instances) {
        NativeExecutionQuery query = new NativeExecutionQueryImpl(context);
        List<String> marks = new ArrayList<>();
        for (String id : instances) {
            query.parameter("id" + marks.size(), id);
            marks.add("#{id" + marks.size() + "}");
        }
        String sql = "select * from ACT_RU_EXECUTION where PROC_INST_ID_ in (" + String.join(",", marks) + ")";
        return query.sql(new EngineSql(context).prefixed(sql)).list().stream()
                .map(ExecutionEntity.class::cast)
                .toList();
    }

    private void queryDetails() {
        List<ExecutionEntity> instances = instances();
        List<String> ids = instances.stream().map(ExecutionEntity::getId).toList();
        EngineSql.inChunks(
                        ids,
                        chunk -> new TaskQueryImpl()
                                .processInstanceIdIn(array(chunk))
                                .list())
                .forEach(task -> tasks.put(task.getExecutionId(), (TaskEntity) task));
        EngineSql.inChunks(
                        ids,
                        chunk -> new JobQueryImpl()
                                .processInstanceIds(Set.copyOf(chunk))
                                .list())
                .forEach(job -> addJob((JobEntity) job));
        EngineSql.inChunks(ids, chunk -> {
                    VariableInstanceQueryImpl query = new VariableInstanceQueryImpl();
                    query.processInstanceIdIn(array(chunk));
                    // The manager, unlike the query, leaves the values' bytes in the database.
                    return context.getVariableInstanceManager().findVariableInstanceByQueryCriteria(query, null);
                })
                .forEach(variable -> addVariable((VariableInstanceEntity) variable));
        Set<String> keys = instances.stream()
                .map(instance -> instance.getProcessDefinition().getKey())
                .collect(Collectors.toSet());
        EngineSql.<Incident>inChunks(
                        keys,
                        chunk -> new IncidentQueryImpl()
                                .processDefinitionKeyIn(array(chunk))
                                .list())
                .forEach(this::addIncident);
    }

    private static String[] array(List<String> ids) {
        return ids.toArray(String[]::new);
    }

    private void addExecution(ExecutionEntity execution) {
        executions.put(execution.getId(), execution);
        if (execution.getParentId() != null && !execution.isEventScope()) {
            children.computeIfAbsent(execution.getParentId(), id -> new ArrayList<>())
                    .add(execution);
        } else if (execution.getParentId() == null && execution.getSuperExecutionId() != null) {
            calledBy.put(execution.getSuperExecutionId(), execution);
        }
    }

    private void addJob(JobEntity job) {
        jobs.computeIfAbsent(job.getExecutionId(), id -> new ArrayList<>()).add(job);
    }

    private void addIncident(Incident incident) {
        incidents
                .computeIfAbsent(incident.getExecutionId(), id -> new ArrayList<>())
                .add(incident);
    }

    private void addVariable(VariableInstanceEntity variable) {
        String scope = variable.getTaskId() == null ? variable.getExecutionId() : variable.getTaskId();
        variables.computeIfAbsent(scope, id -> new HashMap<>()).put(variable.getName(), variable);
    }
}
