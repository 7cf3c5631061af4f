package io.staffplan.planning.internal.live;

import io.staffplan.model.Absence;
import io.staffplan.model.Pin;
import io.staffplan.model.Problem;
import io.staffplan.model.Project;
import io.staffplan.model.Roster;
import io.staffplan.model.TaskKey;
import io.staffplan.planning.internal.advice.WhatIf;
import io.staffplan.planning.internal.state.Insights;
import io.staffplan.planning.internal.state.MappedProject;
import io.staffplan.robust.Forecast;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The use cases of one tenant's people and projects. Thread-safe. It checks no permissions. Each change is one
 * transaction, or joins the caller's; the plan follows a moment later. Bad input is refused with a {@link
 * BadInputException}.
 */
public interface Portfolio {
    @Nullable
    String tenantId();

    /** The roster as it was stored, without the skills that come from Camunda groups. Empty until one is stored. */
    Roster roster();

    /** Changes the roster, and applies the change afresh if another came first. Stores nothing if it stays the same. */
    Roster updateRoster(UnaryOperator<Roster> change);

    /** Adds an absence to a person, unless they have it already. */
    void addAbsence(String personId, Absence absence);

    /** The portfolio as it is now, with work in progress, pins and the frozen window. */
    Problem problem();

    /** What a new instance of the latest version of a process would add, if it started now with these variables. */
    Project projectOf(String processKey, String projectId, Map<String, Object> variables);

    /** The running projects as their models have them, with the routes that each may still take. */
    List<MappedProject> projectsWithRoutes();

    /** Simulates a plan of this portfolio. It takes up to a second or so. */
    Forecast forecast(LivePlan plan);

    /** For trying changes on a plan of this portfolio, with the solver and the costs of a real re-plan. */
    WhatIf whatIf(LivePlan plan);

    /** What the engine's history shows. */
    Insights insights();

    /** Empty until the first project has been admitted. */
    Optional<LivePlan> plan();

    /** Empty if there is no such version, or it has been cleaned up. */
    Optional<LivePlan> plan(long version);

    /** A page of versions, newest first. It loads no plan. */
    List<Version> versions(int firstResult, int maxResults);

    long versionCount();

    /** Asks for a run of the solver, whether or not anything has changed. */
    void requestReplan();

    /** Says how many of their own working minutes the person on an open task still needs. */
    void reportProgress(String taskId, int remaining);

    /** Fixes a task's person, its start or both, in place of any earlier pin. */
    void pin(TaskKey key, Pin pin);

    /** Hands a task back to the planner, also one that was claimed or assigned by hand. */
    void unpin(TaskKey key);
}
