package io.staffplan.camunda.internal.engine;

import io.staffplan.camunda.internal.enactment.WriteBack;
import io.staffplan.camunda.internal.mapping.MappingInput;
import io.staffplan.model.Assignment;
import io.staffplan.model.Project;
import io.staffplan.model.Roster;
import io.staffplan.planning.internal.cycle.Workflow;
import io.staffplan.planning.internal.live.LivePlan;
import io.staffplan.planning.internal.state.Insights;
import io.staffplan.planning.internal.state.MappedProject;
import io.staffplan.planning.internal.storage.TaskNote;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.camunda.bpm.engine.impl.persistence.entity.TaskEntity;
import org.camunda.bpm.engine.repository.ProcessDefinition;
import org.jspecify.annotations.Nullable;

/** One tenant's part of the engine, as the life of a plan sees it. */
record EngineWorkflow(@Nullable String tenantId, Host host) implements Workflow {
    @Override
    public Instant now() {
        return host.now();
    }

    @Override
    public Roster withGroups(Roster roster) {
        return host.mapper().withGroups(roster);
    }

    @Override
    public List<MappedProject> projects(Roster roster, Instant now, Insights insights, boolean withRoutes) {
        MappingInput input = new MappingInput(roster, now, insights);
        return withRoutes
                ? host.mapper().mapTenantWithRoutes(tenantId, input)
                : host.mapper().mapTenant(tenantId, input);
    }

    @Override
    public Optional<Project> newProject(
            String processKey, String projectId, Map<String, Object> variables, Roster roster) {
        // The tenant's own definition goes before a shared one.
        return startable().stream()
                .filter(definition -> definition.getKey().equals(processKey))
                .min(Comparator.comparing(definition -> definition.getTenantId() == null))
                .map(definition -> host.mapper()
                        .mapDefinition(definition.getId(), projectId, variables, inputFor(roster, now()))
                        .project());
    }

    @Override
    public Insights insights(Roster roster, Instant now) {
        return host.history().insights(tenantId, roster, now);
    }

    @Override
    public <T> T inTransaction(Supplier<T> work) {
        return host.transactions().inCommand(context -> work.get());
    }

    @Override
    public Optional<String> projectOfTask(String taskId) {
        return host.transactions()
                .inCommand(context -> Optional.ofNullable(
                                context.getTaskManager().findTaskById(taskId))
                        .map(TaskEntity::getExecution)
                        .flatMap(execution -> host.mapper()
                                .projectOf(execution)
                                .filter(project -> Objects.equals(Hints.tenantOf(execution, project), tenantId))));
    }

    @Override
    public void request(@Nullable String project, boolean replan) {
        host.transactions().inCommand(context -> {
            Hints.request(context, tenantId, project, replan);
            return replan;
        });
    }

    @Override
    public void enact(String project, boolean turnedLate) {
        host.transactions().inCommand(context -> {
            WriteBack.enqueue(context, tenantId, project, turnedLate);
            return project;
        });
    }

    @Override
    public boolean awaitsAssignee(LivePlan plan, Assignment row, TaskNote note) {
        return !row.assignee().equals(note.written().team())
                && host.assigning().isDue(plan.instanceOf(row.key().project()), plan.stateOf(row.key()), row);
    }

    List<ProcessDefinition> startable() {
        return host
                .configuration()
                .getRepositoryService()
                .createProcessDefinitionQuery()
                .latestVersion()
                .list()
                .stream()
                .filter(definition -> definition.getTenantId() == null
                        || definition.getTenantId().equals(tenantId))
                .toList();
    }

    MappingInput inputFor(Roster roster, Instant now) {
        return new MappingInput(roster, now, insights(roster, now));
    }
}
