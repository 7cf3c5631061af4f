package io.staffplan.camunda.internal.history;

import io.staffplan.camunda.internal.mapping.ProjectMapper;
import io.staffplan.camunda.internal.mapping.bpmn.ProcessModel;
import io.staffplan.camunda.internal.mapping.expression.Variables;
import io.staffplan.camunda.internal.mapping.tokens.EngineSql;
import io.staffplan.model.Roster;
import io.staffplan.planning.internal.state.Insights;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.camunda.bpm.engine.impl.cfg.ProcessEngineConfigurationImpl;
import org.jspecify.annotations.Nullable;

/** The insights of each tenant, from its last year of history. Thread-safe. */
public final class History {

    private static final Duration WINDOW = Duration.ofDays(365);
    private static final Duration KEPT_FOR = Duration.ofHours(12);

    /** A history this small is quick to read, and each new sample tells. */
    private static final int YOUNG = 200;

    private record Reading(Instant at, Insights insights) {

        boolean holdsAt(Instant now) {
            int samples = insights.activities().stream()
                            .mapToInt(Insights.Activity::samples)
                            .sum()
                    + insights.branches().stream()
                            .mapToInt(Insights.Branch::samples)
                            .sum()
                    + insights.arrivals().stream()
                            .mapToInt(Insights.Arrivals::samples)
                            .sum();
            return samples >= YOUNG && !now.isBefore(at) && now.isBefore(at.plus(KEPT_FOR));
        }
    }

    private final ProcessEngineConfigurationImpl engine;
    private final ProjectMapper mapper;
    private final Map<Optional<String>, Reading> readings = new ConcurrentHashMap<>();

    public History(ProcessEngineConfigurationImpl engine, ProjectMapper mapper) {
        this.engine = engine;
        this.mapper = mapper;
    }

    /** Up to twelve hours old by the engine's clock. The roster gives the hours and speeds that people worked at. */
    public Insights insights(@Nullable String tenantId, Roster roster, Instant now) {
        Reading reading = readings.get(Optional.ofNullable(tenantId));
        if (reading == null || !reading.holdsAt(now)) {
            reading = new Reading(now, read(tenantId, roster, now));
            readings.put(Optional.ofNullable(tenantId), reading);
        }
        return reading.insights();
    }

    private Insights read(@Nullable String tenantId, Roster roster, Instant now) {
        if (!engine.isDbHistoryUsed()) {
            return Insights.NONE;
        }
        return EngineSql.unrestricted(engine, context -> {
            HistoryTables tables = new HistoryTables(new EngineSql(context), tenantId, now.minus(WINDOW));
            List<String> takingPart =
                    tables.definitions().stream().filter(mapper::takesPart).toList();
            WorkStudy work = new WorkStudy(roster, mapper.settings(), now.minus(WINDOW));
            BranchCount branches = new BranchCount();
            ArrivalRate arrivals = new ArrivalRate(mapper.settings().zone(), now);
            for (String id : tables.withCalled(takingPart)) {
                ProcessModel model = mapper.definition(id).model();
                Function<String, Variables> variables = tables.variablesOf(id);
                tables.completedTasks(id).forEach(task -> work.add(model, task, variables.apply(task.instanceId())));
                branches.add(model, tables.visits(id, BranchCount.stepsToWatch(model)));
                if (takingPart.contains(id)) {
                    tables.starts(id)
                            .forEach(start ->
                                    arrivals.add(model.key(), start.at(), variables.apply(start.instanceId())));
                }
            }
            return work.insights(branches.shares(), arrivals.rates());
        });
    }
}
