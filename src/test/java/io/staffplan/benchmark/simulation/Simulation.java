package io.staffplan.benchmark.simulation;

import io.staffplan.robust.ProjectForecast;
import io.staffplan.testing.TestDatabase;
import io.staffplan.testing.TestEngine;
import java.time.Duration;
import java.time.Instant;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.camunda.bpm.engine.ProcessEngineConfiguration;
import org.camunda.bpm.engine.impl.util.ClockUtil;
import org.jspecify.annotations.Nullable;

/** One world under one policy, on an engine of its own. It sets the engine's clock, which the whole JVM shares. */
public final class Simulation {
    /** Camunda without the plugin. The other policies are values of the plugin's setting of that name. */
    public static final String GROUP_QUEUES = "group-queues";

    public static final String DEFAULT_POLICY = "balanced";
    public static final List<String> POLICIES = List.of(GROUP_QUEUES, "shift-only", "from-scratch", DEFAULT_POLICY);

    /**
     * How a simulation is run.
     *
     * @param days projects that arrive within them count
     * @param iterations the steps of each search
     * @param minutesBetweenPasses the plugin sees completed tasks no more often than this; 0 for each at once
     * @param reassignCost the plugin's setting; null for its default
     * @param idleCost likewise
     */
    public record Setup(
            int days,
            long iterations,
            int minutesBetweenPasses,
            @Nullable String reassignCost,
            @Nullable String idleCost) {}

    private Simulation() {}

    /** The same arguments always give the same tally. */
    public static Tally run(long seed, String policy, Setup setup) {
        World world = new World(seed, setup.days());
        boolean plans = !policy.equals(GROUP_QUEUES);
        try (TestEngine engine = engine(plans ? policy : null, setup)) {
            ClockUtil.setCurrentTime(Date.from(World.START));
            Models.deployTo(engine.engine().getRepositoryService());
            if (!plans) {
                return tally(
                        world, new Office(world, engine.engine(), new GroupQueues(engine.tasks())).play(), Map.of());
            }
            TaskLists lists = new TaskLists(
                    engine.planning(), world, policy.equals(DEFAULT_POLICY), setup.minutesBetweenPasses());
            return tally(world, new Office(world, engine.engine(), lists).play(), lists.promised)
                    .plus(new Tally(0, 0, 0, lists.reassigned, lists.moved, 0, 0, 0, 0));
        }
    }

    /** Without a policy, it has no plugin. */
    private static TestEngine engine(@Nullable String policy, Setup setup) {
        AtomicLong ids = new AtomicLong(1_000_000_000);
        return new TestEngine(
                TestDatabase.H2.create(),
                plugin -> {
                    plugin.setZone(World.ZONE.getId());
                    plugin.setPolicy(Objects.requireNonNullElse(policy, DEFAULT_POLICY));
                    plugin.setIterations(setup.iterations());
                    plugin.setReassignCost(Objects.requireNonNullElse(setup.reassignCost(), plugin.getReassignCost()));
                    plugin.setIdleCost(Objects.requireNonNullElse(setup.idleCost(), plugin.getIdleCost()));
                    plugin.setRetainedVersions(10);
                },
                configuration -> {
                    configuration.setHistory(ProcessEngineConfiguration.HISTORY_AUDIT);
                    // Ids of one length sort by age, and are the same in every run.
                    configuration.setIdGenerator(() -> String.valueOf(ids.incrementAndGet()));
                    configuration.getProcessEnginePlugins().removeIf(plugin -> policy == null);
                });
    }

    private static Tally tally(World world, Map<String, Instant> ends, Map<String, ProjectForecast> promised) {
        Tally tally = Tally.NONE;
        for (Order order : world.orders.stream().filter(world::counts).toList()) {
            Instant end = Objects.requireNonNull(ends.get(order.project().id()));
            double daysLate = Math.max(0, Duration.between(order.due(), end).toMinutes()) / (24 * 60.0);
            ProjectForecast forecast = promised.get(order.project().id());
            ToIntFunction<Function<ProjectForecast, Instant>> kept =
                    date -> forecast == null || end.isAfter(date.apply(forecast)) ? 0 : 1;
            tally = tally.plus(new Tally(
                    1,
                    daysLate > 0 ? 1 : 0,
                    order.project().lateWeight() * daysLate,
                    0,
                    0,
                    forecast == null ? 0 : 1,
                    kept.applyAsInt(ProjectForecast::p50),
                    kept.applyAsInt(ProjectForecast::p80),
                    kept.applyAsInt(ProjectForecast::p95)));
        }
        return tally;
    }
}
