package io.staffplan.camunda.internal.rest;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.staffplan.camunda.internal.rest.OpenApi.Operation;
import io.staffplan.testing.DemoServer;
import io.staffplan.testing.RestClient;
import io.staffplan.testing.RestClient.Answer;
import java.util.List;
import org.camunda.bpm.engine.authorization.Permissions;
import org.camunda.bpm.engine.authorization.Resources;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class AccessTest {
    private static final DemoServer SERVER = DemoServer.shared();
    private static final Tenant OURS = new Tenant();
    private static final Tenant THEIRS = new Tenant();

    static List<Operation> routes() {
        return OpenApi.operations();
    }

    @ParameterizedTest
    @MethodSource("routes")
    void nothingAnswersWithoutALogin(Operation route) {
        OURS.call(SERVER.withoutLogin(), route, OURS.worker).expect(401);
    }

    @ParameterizedTest
    @MethodSource("routes")
    void anotherTenantsPlannerIsTurnedAway(Operation route) {
        OpenApi.check(
                route, OURS.call(SERVER.as(THEIRS.planner), route, OURS.worker).expect(403));
    }

    @ParameterizedTest
    @MethodSource("routes")
    void aTasklistUserChangesNothingOfOthersAndLearnsNeitherProjectsNorCosts(Operation route) {
        Answer answer = OURS.call(SERVER.as(OURS.colleague), route, OURS.worker);

        int forUsers = route.id().equals("explainTask") ? 404 : 200;
        OpenApi.check(route, answer.expect(route.access().equals("user") ? forUsers : 403));
        assertThat(answer.text())
                .doesNotContain("Annual report", "Merger papers", OURS.otherProject, ":" + Tenant.COST);
    }

    @ParameterizedTest
    @MethodSource("routes")
    void aTasklistUserManagesTheirOwnWorkAndNoMore(Operation route) {
        Answer answer = OURS.call(SERVER.as(OURS.worker), route, OURS.worker);

        if (route.access().equals("planner")) {
            answer.expect(403);
        } else {
            assertThat(answer.status()).as(answer.text()).isIn(200, 204);
        }
    }

    @Test
    void aReaderOfOneProjectSeesTheOtherAsBusyTime() {
        String reader = OURS.id + "reader";
        OURS.addUser(reader);
        OURS.grant(reader, Permissions.READ, Resources.PROCESS_INSTANCE, OURS.project);

        JsonNode plan = OURS.get(reader, "plan");

        assertThat(plan.get("tasks").findValuesAsText("project")).containsExactly(OURS.project, OURS.project);
        assertThat(plan.get("busy").findValuesAsText("assignee"))
                .containsExactlyInAnyOrder(OURS.worker, OURS.colleague);
        assertThat(plan.has("objective")).isFalse();
        for (String path : List.of(
                "plan", "plan.csv", "plan.svg", "forecast", "plans/" + plan.get("version") + "/changes?since=0")) {
            assertThat(OURS.send(reader, "GET", path, "").text())
                    .contains("Annual report")
                    .doesNotContain("Merger papers", OURS.otherProject);
        }
    }

    @Test
    void aPlannerSteersOnlyTheProjectsThatTheyMayRead() {
        String planner = OURS.id + "junior";
        OURS.addUser(planner);
        SERVER.engine().getIdentityService().createMembership(planner, "planners");
        OURS.grant(planner, Permissions.READ, Resources.PROCESS_INSTANCE, OURS.project);
        String other = "projects/" + OURS.otherProject;

        OURS.send(planner, "PUT", other + "/tasks/write/pin", "{\"start\": \"2090-01-01\"}")
                .expect(404);
        OURS.send(planner, "GET", other + "/remedies", "").expect(404);
        OURS.send(planner, "POST", "what-if", "{\"dates\": [{\"project\": \"" + OURS.otherProject + "\"}]}")
                .expect(400);
        assertThat(OURS.get(planner, "problem").toString())
                .contains(OURS.project)
                .doesNotContain(OURS.otherProject);
        assertThat(OURS.send(planner, "POST", "what-if", "{}").expect(200).text())
                .contains(OURS.project)
                .doesNotContain(OURS.otherProject);
    }

    @Test
    void aWorkerSeesTheirOwnComingTasksInProjectsThatTheyMayNotRead() {
        JsonNode tasks =
                OURS.get(OURS.colleague, "staff/" + OURS.colleague + "/tasks").get("tasks");

        assertThat(tasks.findValuesAsText("projectName")).containsExactlyInAnyOrder("Annual report", "Merger papers");
        assertThat(tasks.findValuesAsText("task")).containsOnly("check");
    }

    @Test
    void leavingOutTheTenantOpensNothing() {
        RestClient stranger = SERVER.as(THEIRS.planner);

        stranger.send("PUT", "roster", THEIRS.roster()).expect(403);
        stranger.send("POST", "tasks/" + OURS.openTask() + "/progress", "{\"remaining\": \"1h\"}")
                .expect(404);
        assertThat(stranger.get("plan").toString()).doesNotContain(OURS.project);
        assertThat(stranger.get("me").get("tenants"))
                .extracting(JsonNode::asText)
                .containsExactly(THEIRS.id);
    }

    @Test
    void metricsNeedALoginAndHealthDoesNot() {
        SERVER.withoutLogin().send("GET", "/actuator/prometheus", "").expect(401);
        SERVER.withoutLogin().send("GET", "/actuator/metrics", "").expect(401);
        SERVER.withoutLogin().send("GET", "/engine-rest/task", "").expect(401);

        assertThat(SERVER.withoutLogin()
                        .get("/actuator/health")
                        .at("/components/staffplan/status")
                        .asText())
                .isEqualTo("UP");
        assertThat(SERVER.as("demo").send("GET", "/actuator/prometheus", "").text())
                .contains("staffplan_projects{status=\"late\",tenant=\"" + OURS.id + "\"} 2.0")
                .contains("staffplan_versions_seconds_count{response=\"admitted\",tenant=\"" + OURS.id + "\"}");
    }
}
