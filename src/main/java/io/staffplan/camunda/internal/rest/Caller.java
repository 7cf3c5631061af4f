package io.staffplan.camunda.internal.rest;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.camunda.bpm.engine.IdentityService;
import org.camunda.bpm.engine.ProcessEngine;
import org.camunda.bpm.engine.history.HistoricProcessInstance;
import org.camunda.bpm.engine.impl.cfg.ProcessEngineConfigurationImpl;
import org.camunda.bpm.engine.impl.identity.Authentication;
import org.camunda.bpm.engine.repository.ProcessDefinition;
import org.camunda.bpm.engine.runtime.ProcessInstance;
import org.jspecify.annotations.Nullable;

/**
 * Who asks, and what Camunda lets them see. As in the engine, nothing is withheld from an administrator, or where the
 * host has no login; without authorization, only tenants count.
 */
final class Caller {
    private final ProcessEngine engine;
    private final @Nullable Authentication login;
    private final List<String> tenants;
    private final boolean unchecked;
    private final boolean inEveryTenant;
    private final boolean planner;

    Caller(ProcessEngine engine, @Nullable Authentication login, String plannerGroup) {
        this.engine = engine;
        this.login = login;
        ProcessEngineConfigurationImpl rules = (ProcessEngineConfigurationImpl) engine.getProcessEngineConfiguration();
        List<String> groups = orNone(login == null ? null : login.getGroupIds());
        tenants = orNone(login == null ? null : login.getTenantIds());
        boolean almighty = login == null
                || orNone(rules.getAdminUsers()).stream().anyMatch(this::is)
                || orNone(rules.getAdminGroups()).stream().anyMatch(groups::contains);
        unchecked = almighty || !rules.isAuthorizationEnabled();
        inEveryTenant = almighty || !rules.isTenantCheckEnabled();
        planner = unchecked || groups.contains(plannerGroup);
    }

    @Nullable
    String userId() {
        return login == null ? null : login.getUserId();
    }

    boolean is(@Nullable String userId) {
        return userId != null && userId.equals(userId());
    }

    /** The tenants of which they are a member. */
    List<String> tenants() {
        return tenants;
    }

    /** What has no tenant is shared, as everywhere in Camunda. */
    boolean mayEnter(@Nullable String tenantId) {
        return tenantId == null || inEveryTenant || tenants.contains(tenantId);
    }

    /** One tenant's planner has no say over the people and projects that belong to no tenant. */
    boolean plansFor(@Nullable String tenantId) {
        return planner && (tenantId == null ? unchecked || inEveryTenant || tenants.isEmpty() : mayEnter(tenantId));
    }

    /** Those of the process instances that they may read, whether running or ended. */
    Set<String> readable(Collection<String> processInstanceIds) {
        Set<String> asked = Set.copyOf(processInstanceIds);
        if (unchecked || asked.isEmpty()) {
            return asked;
        }
        return asThemselves(() -> {
            Set<String> found = new HashSet<>();
            engine.getRuntimeService().createProcessInstanceQuery().processInstanceIds(asked).unlimitedList().stream()
                    .map(ProcessInstance::getId)
                    .forEach(found::add);
            if (found.size() < asked.size()) {
                engine
                        .getHistoryService()
                        .createHistoricProcessInstanceQuery()
                        .processInstanceIds(asked)
                        .finished()
                        .unlimitedList()
                        .stream()
                        .map(HistoricProcessInstance::getId)
                        .forEach(found::add);
            }
            return found;
        });
    }

    /** The keys of the process definitions that they may read. */
    Set<String> readableProcesses() {
        return asThemselves(() ->
                engine.getRepositoryService().createProcessDefinitionQuery().latestVersion().unlimitedList().stream()
                        .map(ProcessDefinition::getKey)
                        .collect(Collectors.toSet()));
    }

    private <T> T asThemselves(Supplier<T> query) {
        IdentityService identities = engine.getIdentityService();
        identities.setAuthentication(login);
        try {
            return query.get();
        } finally {
            identities.clearAuthentication();
        }
    }

    private static List<String> orNone(@Nullable List<String> ids) {
        return ids == null ? List.of() : ids;
    }
}
