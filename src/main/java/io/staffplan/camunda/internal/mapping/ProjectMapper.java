package io.staffplan.camunda.internal.mapping;

import io.staffplan.camunda.internal.mapping.expression.Variables;
import io.staffplan.camunda.internal.mapping.tokens.Definition;
import io.staffplan.camunda.internal.mapping.tokens.EngineRows;
import io.staffplan.camunda.internal.mapping.tokens.EngineSql;
import io.staffplan.camunda.internal.mapping.tokens.TokenTree;
import io.staffplan.camunda.internal.mapping.walk.ProjectWalk;
import io.staffplan.camunda.internal.mapping.walk.StaffIndex;
import io.staffplan.camunda.internal.mapping.walk.Terms;
import io.staffplan.model.Roster;
import io.staffplan.planning.internal.state.MappedProject;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.camunda.bpm.engine.impl.cfg.ProcessEngineConfigurationImpl;
import org.camunda.bpm.engine.impl.interceptor.CommandContext;
import org.camunda.bpm.engine.impl.persistence.entity.ExecutionEntity;
import org.jspecify.annotations.Nullable;

/**
 * Rebuilds projects from the engine's state. Thread-safe. Each method works in the current command or opens one, and
 * sees everything, whoever the caller is. Whatever models and variables hold, a result is well-formed for the roster.
 */
public final class ProjectMapper {

    private final ProcessEngineConfigurationImpl engine;
    private final MappingSettings settings;
    private final Definitions definitions;

    /** The engine need not be built yet. */
    public ProjectMapper(ProcessEngineConfigurationImpl engine, MappingSettings settings) {
        this.engine = engine;
        this.settings = settings;
        definitions = new Definitions(engine, settings.listedProcesses());
    }

    public MappingSettings settings() {
        return settings;
    }

    public boolean takesPart(String processDefinitionId) {
        return definitions.takesPart(processDefinitionId);
    }

    public Definition definition(String processDefinitionId) {
        return definitions.get(processDefinitionId);
    }

    /** The id of the project that an execution works for: the outermost instance around it that takes part. */
    public Optional<String> projectOf(ExecutionEntity execution) {
        return outermost(execution).map(ExecutionEntity::getProcessInstanceId);
    }

    /** The roster with each person's Camunda groups as skills at speed 1, unless it gives them another speed. */
    public Roster withGroups(Roster roster) {
        return EngineSql.unrestricted(engine, context -> Groups.asSkills(roster, context));
    }

    /** The tenants with a running instance that takes part; an empty entry stands for no tenant. */
    public Set<Optional<String>> tenantsWithProjects() {
        return EngineSql.unrestricted(
                engine,
                context -> Set.copyOf(new EngineSql(context)
                        .selectIn(
                                "select distinct TENANT_ID_ from ACT_RU_EXECUTION where PROC_DEF_ID_ in (?)",
                                definitions.running(context),
                                row -> Optional.ofNullable(row.getString(1)))));
    }

    /** All projects of a tenant, the suspended ones too, in the order of their ids. */
    public List<MappedProject> mapTenant(@Nullable String tenantId, MappingInput input) {
        return map(tenantId, input, false);
    }

    /** As {@link #mapTenant}, with the other routes that each project may take. */
    public List<MappedProject> mapTenantWithRoutes(@Nullable String tenantId, MappingInput input) {
        return map(tenantId, input, true);
    }

    /** The project of an execution as the current command has left it, flushed or not. */
    public Optional<MappedProject> mapUncommitted(ExecutionEntity execution, MappingInput input) {
        return EngineSql.unrestricted(
                engine,
                context -> outermost(execution).map(member -> {
                    ExecutionEntity instance = member.getProcessInstance();
                    TokenTree tree = new TokenTree(context, EngineRows.follow(context, instance), definitions::get);
                    return ProjectWalk.of(tree.of(instance), terms(context, input))
                            .map(false);
                }));
    }

    /** The project that an instance would be if it started now with these variables, with its routes. */
    public MappedProject mapDefinition(
            String processDefinitionId, String projectId, Map<String, ?> variables, MappingInput input) {
        return EngineSql.unrestricted(
                engine,
                context -> ProjectWalk.fromStart(
                                definitions.get(processDefinitionId),
                                projectId,
                                Variables.of(variables),
                                terms(context, input))
                        .map(true));
    }

    private List<MappedProject> map(@Nullable String tenantId, MappingInput input, boolean withRoutes) {
        return EngineSql.unrestricted(engine, context -> {
            EngineRows rows = EngineRows.query(context, definitions.running(context), tenantId);
            TokenTree tree = new TokenTree(context, rows, definitions::get);
            Terms terms = terms(context, input);
            return rows.instances().stream()
                    .filter(instance -> projectOf(instance).equals(Optional.of(instance.getId())))
                    .map(instance -> ProjectWalk.of(tree.of(instance), terms).map(withRoutes))
                    .toList();
        });
    }

    /** An execution of the outermost instance that takes part. */
    private Optional<ExecutionEntity> outermost(ExecutionEntity execution) {
        ExecutionEntity outermost = null;
        ExecutionEntity member = execution;
        while (member != null) {
            if (definitions.takesPart(member.getProcessDefinitionId())) {
                outermost = member;
            }
            // Asking for the instance of a child execution may load it, which most processes can be spared.
            boolean isCalled = member.getRootProcessInstanceId() == null
                    || !member.getRootProcessInstanceId().equals(member.getProcessInstanceId());
            ExecutionEntity instance = isCalled ? member.getProcessInstance() : null;
            member = instance == null ? null : instance.getSuperExecution();
        }
        return Optional.ofNullable(outermost);
    }

    private Terms terms(CommandContext context, MappingInput input) {
        return settings.terms(
                input.now(), StaffIndex.of(input.roster()), definitions.catalogue(context), input.insights());
    }
}
