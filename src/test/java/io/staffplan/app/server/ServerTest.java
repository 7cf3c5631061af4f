package io.staffplan.app.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.staffplan.model.BadInputException;
import io.staffplan.testing.DemoServer;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.camunda.bpm.engine.ProcessEngine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ServerTest {
    @TempDir
    Path data;

    @Test
    void theDemoIsSeededOnceAndSurvivesARestart() {
        String dataDir = "--staffplan.data-dir=" + data;
        List<String> projects;
        long started;
        try (DemoServer first = DemoServer.start(true, dataDir)) {
            JsonNode plan = first.as("demo").get("plan");
            projects = plan.get("projects").findValuesAsText("id");
            started = everStarted(first.engine());
            assertThat(projects).hasSize(6);
            assertThat(plan.get("staff")).hasSize(12);
            assertThat(plan.get("projects").findValuesAsText("status"))
                    .contains("late", "planned")
                    .doesNotContain("blocked");
            first.as("demo").send("PUT", "staff/newcomer", "{}").expect(204);
        }
        try (DemoServer second = DemoServer.start(true, dataDir)) {
            assertThat(second.as("demo").get("plan").get("projects").findValuesAsText("id"))
                    .containsExactlyInAnyOrderElementsOf(projects);
            assertThat(second.as("demo").get("roster").get("staff").findValuesAsText("id"))
                    .contains("newcomer");
            assertThat(everStarted(second.engine())).isEqualTo(started);
        }
        try (DemoServer plain = DemoServer.start(false, dataDir)) {
            plain.as("demo").send("GET", "plan", "").expect(401);
            assertThat(plain.engine().getIdentityService().createUserQuery().count())
                    .isZero();
            assertThat(plain.engine()
                            .getRepositoryService()
                            .createDeploymentQuery()
                            .count())
                    .isZero();
        }
    }

    @Test
    void theServerPlansAndForecastsTheSeededDemoByItself() {
        try (DemoServer server = DemoServer.start(true, "--staffplan.data-dir=" + data)) {
            var forecasts = server.engine()
                    .getRuntimeService()
                    .createVariableInstanceQuery()
                    .variableName("staffingEndP80");

            await().atMost(Duration.ofMinutes(1)).until(() -> forecasts.count() == 6);

            assertThat(server.as("demo").get("plans").findValuesAsText("cause")).contains("A re-plan was asked for.");
        }
    }

    @Test
    void theDemoRefusesToListenBeyondLoopback() {
        assertThatThrownBy(() -> Server.start(
                        true, List.of("--server.address=0.0.0.0", "--server.port=0", "--staffplan.data-dir=" + data)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("is not a loopback address");
    }

    @Test
    void anAdministratorNeedsAPasswordOfTheirOwn() {
        assertThatThrownBy(() ->
                        DemoServer.start(false, "--camunda.bpm.admin-user.id=admin", "--staffplan.data-dir=" + data))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("CAMUNDA_BPM_ADMINUSER_PASSWORD");
    }

    @Test
    void anArgumentThatSpringWouldIgnoreIsRefused() {
        assertThatThrownBy(() -> DemoServer.start(false, "--dmeo", "--port=80"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("--dmeo", "--port=80");
    }

    private static long everStarted(ProcessEngine engine) {
        return engine.getHistoryService().createHistoricProcessInstanceQuery().count();
    }
}
