package io.staffplan.spring;

import static io.staffplan.testing.Problems.person;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.staffplan.camunda.StaffplanPlugin;
import io.staffplan.testing.TestEngine;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.springframework.boot.actuate.health.Status;

class PlanningHealthTest {
    private static final Duration PATIENCE = Duration.ofMinutes(1);

    @Test
    void healthIsDownWhilePassesFailAndOnceTheWorkerHasStopped() {
        AtomicReference<StaffplanPlugin> installed = new AtomicReference<>();
        try (TestEngine engine = TestEngine.with(plugin -> {
            plugin.setWorker(true);
            installed.set(plugin);
        })) {
            PlanningHealth indicator = new PlanningHealth(engine.planning());
            engine.hire(person("ann", "dev"));
            assertThat(indicator.health().getStatus()).isEqualTo(Status.UP);

            engine.database().update("ALTER TABLE STAFFPLAN_PORTFOLIO RENAME TO MISLAID");
            await().atMost(PATIENCE).until(() -> indicator.health().getStatus().equals(Status.DOWN));
            assertThat(indicator.health().getDetails().get("failure"))
                    .asString()
                    .contains("STAFFPLAN_PORTFOLIO");

            engine.database().update("ALTER TABLE MISLAID RENAME TO STAFFPLAN_PORTFOLIO");
            await().atMost(PATIENCE).until(() -> indicator.health().getStatus().equals(Status.UP));

            installed.get().close();
            assertThat(indicator.health().getStatus()).isEqualTo(Status.DOWN);
            assertThat(indicator.health().getDetails()).containsEntry("worker", "stopped");
        }
    }
}
