package io.staffplan.camunda.internal.rest;

import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.staffplan.camunda.internal.rest.OpenApi.Operation;
import io.staffplan.testing.DemoServer;
import io.staffplan.testing.Reports;
import io.staffplan.testing.RestClient;
import io.staffplan.testing.RestClient.Answer;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import org.camunda.bpm.engine.IdentityService;
import org.camunda.bpm.engine.ProcessEngine;
import org.camunda.bpm.engine.authorization.Authorization;
import org.camunda.bpm.engine.authorization.Permission;
import org.camunda.bpm.engine.authorization.Permissions;
import org.camunda.bpm.engine.authorization.Resource;
import org.camunda.bpm.engine.authorization.Resources;
import org.camunda.bpm.engine.identity.User;

/**
 * A tenant on the shared server, with a planner, two workers who have Tasklist only, and two planned projects. The
 * worker writes and the colleague checks.
 */
final class Tenant {
    static final String COST = "7351";
    static final String HOLIDAY =
            """
            BEGIN:VCALENDAR
            VERSION:2.0
            BEGIN:VEVENT
            UID:1
            DTSTART;VALUE=DATE:%s
            END:VEVENT
            END:VCALENDAR
            """.formatted(LocalDate.now().plusDays(300).toString().replace("-", ""));

    private static final AtomicInteger COUNT = new AtomicInteger();

    final String id = "tenant" + COUNT.incrementAndGet();
    final String planner = id + "planner";
    final String worker = id + "worker";
    final String colleague = id + "colleague";
    final String project;
    final String otherProject;

    private final DemoServer server = DemoServer.shared();
    private final ProcessEngine engine = server.engine();

    Tenant() {
        IdentityService identities = engine.getIdentityService();
        identities.saveTenant(identities.newTenant(id));
        addUser(planner);
        identities.createMembership(planner, "planners");
        grant(planner, Permissions.ALL, Resources.PROCESS_DEFINITION, Authorization.ANY);
        for (String user : List.of(worker, colleague)) {
            addUser(user);
            grant(user, Permissions.ACCESS, Resources.APPLICATION, "tasklist");
        }
        send(planner, "PUT", "roster", roster()).expect(204);
        server.as("demo").deploy(Reports.model("4h"), id).expect(200);
        project = start("Annual report");
        otherProject = start("Merger papers");
        awaitPlan(plan -> plan.get("tasks").findValues("taskId").size() == 2);
        await().until(() ->
                engine.getTaskService().createTaskQuery().taskAssignee(worker).count() == 2);
    }

    String roster() {
        return """
                {"calendars": [{"id": "office", "zone": "Europe/Berlin", "week": {"mon": ["09:00-17:00"], "thu": ["09:00-17:00"]}}],
                 "staff": [{"id": "%s", "name": "Wanda", "calendar": "office", "hourlyCost": %s, "skills": {"writing": 1},
                            "absences": [{"from": "2090-01-02", "to": "2090-01-03"}]},
                           {"id": "%s", "name": "Carl", "skills": {"checking": 1}}]}
                """.formatted(worker, COST, colleague);
    }

    void addUser(String userId) {
        User user = engine.getIdentityService().newUser(userId);
        user.setPassword(userId);
        engine.getIdentityService().saveUser(user);
        engine.getIdentityService().createTenantUserMembership(id, userId);
    }

    void grant(String user, Permission permission, Resource resource, String resourceId) {
        Authorization grant = engine.getAuthorizationService().createNewAuthorization(Authorization.AUTH_TYPE_GRANT);
        grant.setUserId(user);
        grant.setResource(resource);
        grant.setResourceId(resourceId);
        grant.addPermission(permission);
        engine.getAuthorizationService().saveAuthorization(grant);
    }

    /** Starts a project that is due now, and so is late. */
    String start(String name) {
        return engine.getRuntimeService()
                .createProcessInstanceByKey(Reports.KEY)
                .processDefinitionTenantId(id)
                .businessKey(name)
                .setVariable("staffingDue", Instant.now().toString())
                .execute()
                .getId();
    }

    String openTask() {
        return engine.getTaskService()
                .createTaskQuery()
                .processInstanceId(project)
                .singleResult()
                .getId();
    }

    JsonNode awaitPlan(Predicate<JsonNode> condition) {
        return await().atMost(Duration.ofMinutes(1)).until(() -> get(planner, "plan"), condition);
    }

    JsonNode get(String user, String path) {
        return send(user, "GET", path, "").expect(200).json();
    }

    Answer send(String user, String method, String path, String body, String... headers) {
        return server.as(user).send(method, inTenant(path), body, headers);
    }

    /** Makes a request that its planner may make, about one of its people. */
    Answer call(RestClient client, Operation operation, String person) {
        String path = operation
                .path()
                .substring(1)
                .replace("staff/{id}", "staff/" + person)
                .replace("{id}", "office")
                .replace("{version}", "1")
                .replace("{taskId}", openTask())
                .replace("{project}", project)
                .replace("{task}", "write");
        String query = operation.id().equals("deleteAbsence") ? "?from=2090-01-02&to=2090-01-03" : "";
        return client.send(operation.method(), inTenant(path + query), bodyOf(operation));
    }

    private String bodyOf(Operation operation) {
        return switch (operation.id()) {
            case "putRoster" -> roster();
            case "importRoster" -> "id;skills\nnewcomer;writing\n";
            case "putPerson" -> "{\"skills\": {\"writing\": 1}}";
            case "addAbsence" -> "{\"from\": \"2090-01-02\", \"to\": \"2090-01-03\"}";
            case "importAbsences", "importHolidays" -> HOLIDAY;
            case "putCalendar" -> "{\"zone\": \"Europe/Lisbon\", \"week\": {\"tue\": [\"09:00-17:00\"]}}";
            case "reportProgress" -> "{\"remaining\": \"6h\"}";
            case "putPin" -> "{\"assignee\": \"" + worker + "\"}";
            case "tryChanges" ->
                "{\"removeStaff\": [\"" + colleague + "\"], \"addProjects\": [{\"processDefinitionKey\": \"report\"}]}";
            default -> "";
        };
    }

    private String inTenant(String path) {
        return path + (path.contains("?") ? "&" : "?") + "tenantId=" + id;
    }
}
