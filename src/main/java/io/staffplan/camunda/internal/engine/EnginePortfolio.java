package io.staffplan.camunda.internal.engine;

import io.staffplan.model.Absence;
import io.staffplan.model.BadInputException;
import io.staffplan.model.Pin;
import io.staffplan.model.Problem;
import io.staffplan.model.Project;
import io.staffplan.model.Roster;
import io.staffplan.model.TaskKey;
import io.staffplan.model.internal.Faults;
import io.staffplan.planning.internal.advice.WhatIf;
import io.staffplan.planning.internal.cycle.Advisor;
import io.staffplan.planning.internal.cycle.Cycle;
import io.staffplan.planning.internal.cycle.Steering;
import io.staffplan.planning.internal.live.LivePlan;
import io.staffplan.planning.internal.live.PlanningObserver;
import io.staffplan.planning.internal.live.Portfolio;
import io.staffplan.planning.internal.live.Version;
import io.staffplan.planning.internal.state.Insights;
import io.staffplan.planning.internal.state.MappedProject;
import io.staffplan.planning.internal.storage.Storage;
import io.staffplan.robust.Forecast;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.camunda.bpm.engine.repository.ProcessDefinition;
import org.jspecify.annotations.Nullable;

/** One tenant's use cases, on the engine. */
final class EnginePortfolio implements Portfolio {
    private final @Nullable String tenantId;
    private final Host host;
    private final Storage storage;

    private final EngineWorkflow workflow;
    private final Cycle cycle;
    private final Steering steering;

    EnginePortfolio(@Nullable String tenantId, Host host, Storage storage, List<PlanningObserver> observers) {
        this.tenantId = tenantId;
        this.host = host;
        this.storage = storage;

        workflow = new EngineWorkflow(tenantId, host);
        cycle = new Cycle(
                storage,
                workflow,
                host.settings(),
                (plan, took) -> observers.forEach(observer -> observer.published(tenantId, plan, took)));
        steering = new Steering(storage, workflow);
    }

    @Override
    public @Nullable String tenantId() {
        return tenantId;
    }

    @Override
    public Roster roster() {
        return storage.rosters().current();
    }

    @Override
    public Roster updateRoster(UnaryOperator<Roster> change) {
        return steering.updateRoster(change);
    }

    @Override
    public void addAbsence(String personId, Absence absence) {
        steering.addAbsence(personId, absence);
    }

    @Override
    public Problem problem() {
        return cycle.problem();
    }

    @Override
    public Project projectOf(String processKey, String projectId, Map<String, Object> variables) {
        return workflow.newProject(processKey, projectId, variables, workflow.withGroups(roster()))
                .orElseThrow(() -> {
                    Faults faults = new Faults();
                    faults.unknown(
                            "process",
                            processKey,
                            "process",
                            workflow.startable().stream()
                                    .map(ProcessDefinition::getKey)
                                    .toList());
                    return new BadInputException("The request", faults.list());
                });
    }

    @Override
    public Forecast forecast(LivePlan plan) {
        return new Advisor(storage, workflow, host.settings()).forecast(plan);
    }

    @Override
    public WhatIf whatIf(LivePlan plan) {
        return new Advisor(storage, workflow, host.settings()).whatIf(plan);
    }

    @Override
    public List<MappedProject> projectsWithRoutes() {
        return workflow.projects(workflow.withGroups(roster()), host.now(), insights(), true);
    }

    @Override
    public Insights insights() {
        return workflow.insights(workflow.withGroups(roster()), host.now());
    }

    @Override
    public Optional<LivePlan> plan() {
        return storage.plans().current();
    }

    @Override
    public Optional<LivePlan> plan(long version) {
        return plan().filter(current -> current.version().number() == version)
                .or(() -> storage.plans().find(version));
    }

    @Override
    public List<Version> versions(int firstResult, int maxResults) {
        return storage.plans().versions(firstResult, maxResults);
    }

    @Override
    public long versionCount() {
        return storage.plans().count();
    }

    @Override
    public void requestReplan() {
        workflow.request(null, true);
    }

    @Override
    public void reportProgress(String taskId, int remaining) {
        steering.reportProgress(taskId, remaining);
    }

    @Override
    public void pin(TaskKey key, Pin pin) {
        steering.pin(key, pin);
    }

    @Override
    public void unpin(TaskKey key) {
        steering.unpin(key);
    }

    Cycle cycle() {
        return cycle;
    }

    Steering steering() {
        return steering;
    }

    Storage storage() {
        return storage;
    }

    EngineWorkflow workflow() {
        return workflow;
    }
}
