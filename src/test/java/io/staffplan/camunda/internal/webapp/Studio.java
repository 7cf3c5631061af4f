package io.staffplan.camunda.internal.webapp;

import static org.assertj.core.api.Assertions.assertThat;

import io.staffplan.camunda.internal.engine.Plannings;
import io.staffplan.model.Person;
import io.staffplan.model.Roster;
import io.staffplan.model.WorkCalendar;
import io.staffplan.planning.internal.live.Portfolio;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.camunda.bpm.engine.IdentityService;
import org.camunda.bpm.engine.ProcessEngine;
import org.camunda.bpm.engine.authorization.Authorization;
import org.camunda.bpm.engine.authorization.Permission;
import org.camunda.bpm.engine.authorization.Permissions;
import org.camunda.bpm.engine.authorization.Resource;
import org.camunda.bpm.engine.authorization.Resources;
import org.camunda.bpm.engine.identity.User;
import org.camunda.bpm.model.bpmn.Bpmn;

/**
 * A tenant of three people, so that a test can change its plan and leave the demo's alone. A website takes two days of
 * design, which only Ada can do, three of building, and probably one of polishing. Cy codes half as fast as Ben.
 */
final class Studio implements AutoCloseable {
    private static final AtomicInteger COUNT = new AtomicInteger();

    final String tenant = "studio" + COUNT.incrementAndGet();
    final String ada = tenant + "ada";
    final String ben = tenant + "ben";
    final LocalDate today = LocalDate.now(Browser.ZONE);
    final Portfolio portfolio;
    private final ProcessEngine engine;
    private final String deployment;

    Studio(ProcessEngine engine) {
        this.engine = engine;
        engine.getIdentityService().saveTenant(engine.getIdentityService().newTenant(tenant));
        portfolio = Plannings.of(engine).portfolio(tenant);
        List<Person> staff = List.of(
                person(ada, "Ada", Map.of("design", 1.0)),
                person(ben, "Ben", Map.of("code", 1.0)),
                person(tenant + "cy", "Cy", Map.of("code", 0.5)));
        portfolio.updateRoster(
                empty -> new Roster(List.of(WorkCalendar.officeHours("berlin", Browser.ZONE)), staff, List.of()));
        deployment = engine.getRepositoryService()
                .createDeployment()
                .tenantId(tenant)
                .addClasspathResource("io/staffplan/camunda/internal/webapp/website.bpmn")
                .addModelInstance(
                        "errand.bpmn",
                        Bpmn.createExecutableProcess("errand")
                                .startEvent()
                                .userTask()
                                .endEvent()
                                .done())
                .deploy()
                .getId();
    }

    /** Starts a website, and returns its instance's id once it is in the plan. */
    String start(String name, int dueInDays) {
        return start(name, Map.of("staffingDue", today.plusDays(dueInDays).toString()));
    }

    String start(String name, Map<String, Object> variables) {
        String id = engine.getRuntimeService()
                .createProcessInstanceByKey("website")
                .processDefinitionTenantId(tenant)
                .businessKey(name)
                .setVariable("staffingName", name)
                .setVariables(variables)
                .execute()
                .getId();
        Browser.eventually(
                () -> assertThat(portfolio.plan().orElseThrow().problem().projects())
                        .anyMatch(project -> project.id().equals(id)));
        return id;
    }

    String startUnplanned() {
        return engine.getRuntimeService()
                .createProcessInstanceByKey("errand")
                .processDefinitionTenantId(tenant)
                .execute()
                .getId();
    }

    String openTaskOf(String instance) {
        return engine.getTaskService()
                .createTaskQuery()
                .processInstanceId(instance)
                .singleResult()
                .getId();
    }

    void completeOpenTaskOf(String instance) {
        // The write-back may be changing the task at this moment.
        Browser.eventually(() -> engine.getTaskService().complete(openTaskOf(instance), Map.of("perfect", false)));
    }

    Person person(String id) {
        return portfolio.roster().person(id).orElseThrow();
    }

    /** Gives somebody a login to one web app, and the right to read some instances. */
    void admit(String userId, String app, String... readableInstances) {
        IdentityService identities = engine.getIdentityService();
        User user = identities.newUser(userId);
        user.setPassword(userId);
        identities.saveUser(user);
        identities.createTenantUserMembership(tenant, userId);
        grant(userId, Permissions.ACCESS, Resources.APPLICATION, app);
        grant(userId, Permissions.READ, Resources.FILTER, Authorization.ANY);
        grant(userId, Permissions.READ, Resources.PROCESS_DEFINITION, "website");
        for (String instance : readableInstances) {
            grant(userId, Permissions.READ, Resources.PROCESS_INSTANCE, instance);
        }
    }

    /** The address of one view of this tenant's Staffing page. */
    String page(String view) {
        return "#/staffing?tenant=" + tenant + "&view=" + view;
    }

    @Override
    public void close() {
        Browser.eventually(() -> engine.getRepositoryService().deleteDeployment(deployment, true));
    }

    private void grant(String userId, Permission permission, Resource resource, String resourceId) {
        Authorization grant = engine.getAuthorizationService().createNewAuthorization(Authorization.AUTH_TYPE_GRANT);
        grant.setUserId(userId);
        grant.setResource(resource);
        grant.setResourceId(resourceId);
        grant.addPermission(permission);
        engine.getAuthorizationService().saveAuthorization(grant);
    }

    private static Person person(String id, String name, Map<String, Double> skills) {
        return Person.builder(id)
                .name(name)
                .calendar("berlin")
                .hourlyCost(77)
                .skills(skills)
                .build();
    }
}
