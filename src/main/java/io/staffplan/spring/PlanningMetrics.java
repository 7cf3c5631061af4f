package io.staffplan.spring;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Tags;
import io.micrometer.core.instrument.binder.MeterBinder;
import io.staffplan.planning.internal.live.LivePlan;
import io.staffplan.planning.internal.live.Planning;
import io.staffplan.planning.internal.live.PlanningObserver;
import io.staffplan.planning.internal.live.Portfolio;
import io.staffplan.planning.internal.live.ProjectStatus;
import java.time.Duration;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Counters say what this node did. Gauges read the stored plan, so every node of a cluster reports the same. */
final class PlanningMetrics implements MeterBinder {
    private final Planning planning;

    PlanningMetrics(Planning planning) {
        this.planning = planning;
    }

    @Override
    public void bindTo(MeterRegistry registry) {
        Gauge.builder("staffplan.requests.waiting", () -> planning.status().waitingRequests())
                .description("Changes and requests that no node has answered yet")
                .register(registry);
        planning.portfolios().forEach(portfolio -> addGauges(registry, portfolio.tenantId()));
        addGauges(registry, null);
        planning.observe(new PlanningObserver() {
            @Override
            public void published(@Nullable String tenantId, LivePlan plan, Duration took) {
                Tags tenant = tagOf(tenantId);
                registry.timer(
                                "staffplan.versions",
                                tenant.and("response", plan.version().response().id()))
                        .record(took);
                registry.counter("staffplan.tasks.moved", tenant)
                        .increment(plan.version().moved());
                registry.counter("staffplan.tasks.reassigned", tenant)
                        .increment(plan.version().reassigned());
                addGauges(registry, tenantId);
            }

            @Override
            public void failed(@Nullable String tenantId, RuntimeException failure) {
                registry.counter("staffplan.failures", tagOf(tenantId)).increment();
            }
        });
    }

    private void addGauges(MeterRegistry registry, @Nullable String tenantId) {
        Tags tenant = tagOf(tenantId);
        if (registry.find("staffplan.plan.version").tags(tenant).gauge() != null) {
            return;
        }
        PlanGauges gauges = new PlanGauges(registry, planning.portfolio(tenantId));
        gauges.add("staffplan.plan.version", tenant, plan ->
                (double) plan.version().number());
        gauges.add("staffplan.plan.robustness", tenant, plan -> plan.plan().robustness());
        gauges.add(
                "staffplan.tasks.planned", tenant, plan -> plan.plan().tasks().size());
        gauges.add(
                "staffplan.tasks.parked", tenant, plan -> plan.plan().parked().size());
        for (ProjectStatus status : ProjectStatus.values()) {
            gauges.add("staffplan.projects", tenant.and("status", status.id()), plan -> count(plan, status));
        }
    }

    private static double count(LivePlan plan, ProjectStatus status) {
        return (double) plan.projects().values().stream()
                .filter(project -> project.status() == status)
                .count();
    }

    private static Tags tagOf(@Nullable String tenantId) {
        return Tags.of("tenant", Objects.toString(tenantId, ""));
    }

    private record PlanGauges(MeterRegistry registry, Portfolio portfolio) {
        void add(String name, Tags tags, ToDoubleFunction<LivePlan> measure) {
            Gauge.builder(
                            name,
                            () -> portfolio.plan().map(measure::applyAsDouble).orElse(0.0))
                    .tags(tags)
                    .register(registry);
        }
    }
}
