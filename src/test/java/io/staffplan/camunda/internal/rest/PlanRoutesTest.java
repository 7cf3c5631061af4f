package io.staffplan.camunda.internal.rest;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.staffplan.format.PlanJson;
import io.staffplan.format.ProblemJson;
import io.staffplan.testing.DemoServer;
import io.staffplan.testing.Reports;
import io.staffplan.testing.RestClient.Answer;
import java.util.List;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.Test;

class PlanRoutesTest {
    private final Tenant tenant = new Tenant();

    @Test
    void aSecondVersionOfAModelIsPlannedBesideTheFirst() {
        DemoServer.shared().as("demo").deploy(Reports.model("3d"), tenant.id).expect(200);
        String newer = tenant.start("Second edition");

        JsonNode plan = tenant.awaitPlan(live -> live.get("projects").size() == 3);

        assertThat(row(plan, newer, "write").get("work").asInt()).isEqualTo(3 * 8 * 60);
        assertThat(row(plan, tenant.project, "write").get("work").asInt()).isBetween(1, 4 * 60);
    }

    @Test
    void theProblemAndThePlanAreFilesThatTheCommandLineReads() {
        assertThat(ProblemJson.read(get("problem")).taskCount()).isEqualTo(4);
        assertThat(PlanJson.read(get("plan")).tasks()).hasSize(4);
        assertThat(get("plan?project=" + tenant.project).get("tasks").findValuesAsText("project"))
                .containsOnly(tenant.project);
        assertThat(get("plan?project=unplanned").get("projects")).isEmpty();
    }

    @Test
    void aPinIsPreviewedThenHoldsAndCanBeUndone() {
        String pin = "projects/" + tenant.project + "/tasks/check/pin";
        JsonNode before = get("plan");
        String trial = "{\"pins\": [{\"project\": \"%s\", \"task\": \"check\", \"assignee\": \"%s\"}]}";

        JsonNode preview = send("POST", "what-if", trial.formatted(tenant.project, tenant.worker))
                .expect(200)
                .json();
        assertThat(preview.get("tasks").findValuesAsText("change")).contains("reassigned");
        assertThat(preview.get("troubles")).hasSize(1);
        assertThat(row(get("plan"), tenant.project, "check").get("assignee").asText())
                .isEqualTo(tenant.colleague);

        send("PUT", pin, "{\"assignee\": \"" + tenant.worker + "\"}").expect(204);
        JsonNode pinned =
                tenant.awaitPlan(plan -> row(plan, tenant.project, "check").has("pin"));
        JsonNode changes = get("plans/" + pinned.get("version") + "/changes?since=" + before.get("version"));
        assertThat(row(changes, tenant.project, "check").at("/after/assignee").asText())
                .isEqualTo(tenant.worker);

        send("DELETE", pin, "").expect(204);
        JsonNode freed =
                tenant.awaitPlan(plan -> !row(plan, tenant.project, "check").has("pin"));
        assertThat(row(freed, tenant.project, "check").get("assignee").asText()).isEqualTo(tenant.colleague);
    }

    @Test
    void aProgressReportMakesANewVersionAndShowsInTheLoad() {
        tenant.send(tenant.worker, "POST", "tasks/" + tenant.openTask() + "/progress", "{\"remaining\": \"2d 4h\"}")
                .expect(204);

        JsonNode plan = tenant.awaitPlan(
                live -> row(live, tenant.project, "write").get("work").asInt() > 19 * 60);

        assertThat(get("plans?maxResults=2").get(0).get("version").asInt())
                .isGreaterThanOrEqualTo(plan.get("version").asInt());
        JsonNode weeks = get("load").at("/staff/0/planned");
        assertThat(StreamSupport.stream(weeks.spliterator(), false)
                        .mapToInt(JsonNode::asInt)
                        .sum())
                .isBetween(23 * 60, 24 * 60);
    }

    @Test
    void badRequestsNameEveryFault() {
        String trial =
                "{\"addStaff\": [{\"id\": \"a\", \"capacity\": \"many\"}], \"addProjects\": [{\"processDefinitionKey\": \"repot\"}], \"pin\": []}";

        assertThat(faultyValues("POST", "what-if", trial)).containsExactlyInAnyOrder("many", "repot", "pin");
        assertThat(faultyValues("GET", "plans?firstResult=-1&maxResults=all", ""))
                .containsExactly("-1", "all");
        assertThat(faultyValues("POST", "tasks/" + tenant.openTask() + "/progress", "{\"remaining\": \"-2h\"}"))
                .containsExactly("-2h");
        assertThat(faultyValues("PUT", "projects/" + tenant.project + "/tasks/check/pin", "{\"assignee\": \"ghost\"}"))
                .containsExactly("ghost");
        send("GET", "plans/99999", "").expect(404);
        send("GET", "plans/latest", "").expect(404);
        send("POST", "tasks/gone/progress", "{\"remaining\": \"1h\"}").expect(404);
    }

    private List<String> faultyValues(String method, String path, String body) {
        return send(method, path, body).expect(400).json().get("faults").findValuesAsText("value");
    }

    private static JsonNode row(JsonNode plan, String project, String task) {
        return StreamSupport.stream(plan.get("tasks").spliterator(), false)
                .filter(row -> row.get("project").asText().equals(project)
                        && row.get("task").asText().equals(task))
                .findFirst()
                .orElseThrow();
    }

    private JsonNode get(String path) {
        return tenant.get(tenant.planner, path);
    }

    private Answer send(String method, String path, String body) {
        return tenant.send(tenant.planner, method, path, body);
    }
}
