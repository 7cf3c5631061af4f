package io.staffplan.camunda.internal.mapping;

import io.staffplan.camunda.internal.mapping.bpmn.BpmnFile;
import io.staffplan.camunda.internal.mapping.bpmn.ProcessModel;
import io.staffplan.camunda.internal.mapping.tokens.Catalogue;
import io.staffplan.camunda.internal.mapping.tokens.Definition;
import io.staffplan.camunda.internal.mapping.tokens.EngineSql;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.camunda.bpm.engine.impl.cfg.ProcessEngineConfigurationImpl;
import org.camunda.bpm.engine.impl.interceptor.CommandContext;
import org.camunda.bpm.engine.impl.persistence.entity.DeploymentEntity;
import org.camunda.bpm.engine.impl.persistence.entity.ProcessDefinitionEntity;
import org.camunda.bpm.engine.impl.persistence.entity.ProcessDefinitionManager;
import org.camunda.bpm.engine.impl.persistence.entity.ResourceEntity;
import org.camunda.commons.utils.cache.Cache;
import org.camunda.commons.utils.cache.ConcurrentLruCache;
import org.jspecify.annotations.Nullable;

/** The deployed models, each read once. A definition never changes, so nothing here goes stale. */
final class Definitions {

    private static final int MOST_MODELS_KEPT = 1_000;

    private final ProcessEngineConfigurationImpl engine;
    private final Set<String> listed;
    private final Cache<String, Definition> models = new ConcurrentLruCache<>(MOST_MODELS_KEPT);
    private final Map<String, Boolean> takingPart = new ConcurrentHashMap<>();

    Definitions(ProcessEngineConfigurationImpl engine, Set<String> listed) {
        this.engine = engine;
        this.listed = listed;
    }

    /** Of a process that does not take part, only this answer is kept. */
    boolean takesPart(String id) {
        Boolean known = takingPart.get(id);
        if (known == null) {
            ProcessModel model = Objects.requireNonNullElseGet(models.get(id), () -> read(id))
                    .model();
            known = model.asksForPlanning() || listed.contains(model.key());
            takingPart.put(id, known);
        }
        return known;
    }

    Definition get(String id) {
        Definition definition = models.get(id);
        if (definition == null) {
            definition = read(id);
            models.put(id, definition);
        }
        return definition;
    }

    /** The definitions that take part and have running instances. */
    List<String> running(CommandContext context) {
        String query = "select D.ID_ from ACT_RE_PROCDEF D where exists"
                + " (select 1 from ACT_RU_EXECUTION E where E.PROC_DEF_ID_ = D.ID_)";
        return new EngineSql(context)
                .select(query, List.of(), row -> row.getString(1)).stream()
                        .filter(this::takesPart)
                        .toList();
    }

    /** Resolves calls as the engine would now. Its answers hold for one command, since deployments go on. */
    Catalogue catalogue(CommandContext context) {
        Map<Catalogue.Reference, Optional<Definition>> found = new HashMap<>();
        return reference -> found.computeIfAbsent(
                reference,
                key -> Optional.ofNullable(find(context.getProcessDefinitionManager(), key))
                        .map(called -> get(called.getId())));
    }

    private static @Nullable ProcessDefinitionEntity find(ProcessDefinitionManager manager, Catalogue.Reference call) {
        String version = call.version();
        if (call.binding().equals("deployment")) {
            return manager.findProcessDefinitionByDeploymentAndKey(call.deploymentId(), call.key());
        }
        if (call.binding().equals("version") && version != null && version.matches("\\d{1,9}")) {
            return manager.findProcessDefinitionByKeyVersionAndTenantId(
                    call.key(), Integer.valueOf(version), call.tenantId());
        }
        if (call.binding().equals("versionTag") && version != null) {
            // The engine's own look-up throws where several versions share the tag, which would stop all planning.
            return manager.findProcessDefinitionsByKey(call.key()).stream()
                    .filter(definition -> version.equals(definition.getVersionTag())
                            && Objects.equals(definition.getTenantId(), call.tenantId()))
                    .map(ProcessDefinitionEntity.class::cast)
                    .max(Comparator.comparingInt(ProcessDefinitionEntity::getVersion))
                    .orElse(null);
        }
        return manager.findLatestProcessDefinitionByKeyAndTenantId(call.key(), call.tenantId());
    }

    private Definition read(String id) {
        return EngineSql.unrestricted(engine, context -> {
            ProcessDefinitionEntity entity = engine.getDeploymentCache().findDeployedProcessDefinitionById(id);
            DeploymentEntity deployment = context.getDeploymentManager().findDeploymentById(entity.getDeploymentId());
            // A deployment made in this very command has its resources only in memory.
            ResourceEntity resource = deployment.isNew()
                    ? deployment.getResource(entity.getResourceName())
                    : context.getResourceManager()
                            .findResourceByDeploymentIdAndResourceName(
                                    entity.getDeploymentId(), entity.getResourceName());
            ProcessModel model = BpmnFile.read(resource.getName(), resource.getBytes())
                    .process(entity.getKey())
                    .orElseThrow();
            return new Definition(id, entity.getDeploymentId(), entity.getTenantId(), model);
        });
    }
}
