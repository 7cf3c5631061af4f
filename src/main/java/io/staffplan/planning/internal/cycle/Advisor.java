package io.staffplan.planning.internal.cycle;

import io.staffplan.model.Pin;
import io.staffplan.model.Problem;
import io.staffplan.model.Roster;
import io.staffplan.model.TaskKey;
import io.staffplan.planning.internal.advice.Forecasts;
import io.staffplan.planning.internal.advice.WhatIf;
import io.staffplan.planning.internal.live.LivePlan;
import io.staffplan.planning.internal.live.Outlook;
import io.staffplan.planning.internal.live.Settings;
import io.staffplan.planning.internal.state.Insights;
import io.staffplan.planning.internal.storage.Storage;
import io.staffplan.robust.BufferOptions;
import io.staffplan.robust.Forecast;
import io.staffplan.robust.ProjectForecast;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Answers questions about a live plan with the same inputs and the same solver as made it. */
public record Advisor(Storage storage, Workflow workflow, Settings settings) {
    /** A forecast is a sample, and differences below these are noise that is not worth a row of history. */
    private static final Duration LEAST_SHIFT = Duration.ofHours(4);

    private static final double LEAST_CHANGE_OF_CHANCE = 0.05;

    public Forecast forecast(LivePlan live) {
        Problem problem = live.problem();
        Roster roster = workflow.withGroups(storage.rosters().current());
        Instant now = workflow.now();
        Insights insights = workflow.insights(roster, now);
        return new Forecasts(workflow.projects(roster, now, insights, true), insights, settings.measuredDurations())
                .of(problem, live.plan(), key -> workflow.newProject(key, "new " + key, Map.of(), problem.roster()));
    }

    public WhatIf whatIf(LivePlan live) {
        Set<TaskKey> pinned = live.tasks().keySet().stream()
                .filter(key -> !live.stateOf(key).pin().equals(Pin.NONE))
                .collect(Collectors.toSet());
        return new WhatIf(
                live.problem(),
                live.plan(),
                pinned,
                (changed, current) -> new LiveSolver(settings, changed, BufferOptions.live(settings.slack()), Set.of())
                        .solved(current, settings.solving().replanTime()));
    }

    /** What the variables should say of each project: what they said before, unless the forecast has really moved. */
    Map<String, Outlook> outlooks(LivePlan live, Map<String, Outlook> before) {
        Map<String, Outlook> outlooks = new TreeMap<>();
        for (ProjectForecast ends : forecast(live).projects()) {
            Outlook fresh =
                    new Outlook(ends.p50(), ends.p80(), ends.p95(), Math.round(100 * ends.onTimeChance()) / 100.0);
            Outlook known = before.get(ends.project());
            outlooks.put(ends.project(), known != null && isNear(known, fresh) ? known : fresh);
        }
        return outlooks;
    }

    private static boolean isNear(Outlook one, Outlook other) {
        return Math.abs(one.onTimeChance() - other.onTimeChance()) < LEAST_CHANGE_OF_CHANCE
                && Stream.<Function<Outlook, Instant>>of(Outlook::p50, Outlook::p80, Outlook::p95)
                        .map(date -> Duration.between(date.apply(one), date.apply(other))
                                .abs())
                        .allMatch(shift -> shift.compareTo(LEAST_SHIFT) < 0);
    }
}
