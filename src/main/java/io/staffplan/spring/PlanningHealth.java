package io.staffplan.spring;

import io.staffplan.planning.internal.live.Planning;
import io.staffplan.planning.internal.live.WorkerStatus;
import org.springframework.boot.actuate.health.AbstractHealthIndicator;
import org.springframework.boot.actuate.health.Health;

/** Down while this node's worker has died or its passes fail. A late project is no fault of the node. */
final class PlanningHealth extends AbstractHealthIndicator {
    private final Planning planning;

    PlanningHealth(Planning planning) {
        this.planning = planning;
    }

    @Override
    protected void doHealthCheck(Health.Builder health) {
        WorkerStatus status = planning.status();
        boolean wanted = planning.settings().operation().worker();
        health.up()
                .withDetail("node", status.node())
                .withDetail("worker", status.running() ? "running" : wanted ? "stopped" : "off")
                .withDetail("waitingRequests", status.waitingRequests());
        if (status.lastLook() != null) {
            health.withDetail("lastLook", status.lastLook().toString());
        }
        if (status.failure() != null) {
            health.down().withDetail("failure", status.failure());
        } else if (wanted && !status.running()) {
            health.down();
        }
    }
}
