package io.staffplan.app.demo;

import io.staffplan.model.Person;
import io.staffplan.model.Roster;
import java.util.List;
import java.util.Map;
import org.camunda.bpm.engine.AuthorizationService;
import org.camunda.bpm.engine.IdentityService;
import org.camunda.bpm.engine.ProcessEngine;
import org.camunda.bpm.engine.authorization.Authorization;
import org.camunda.bpm.engine.authorization.Groups;
import org.camunda.bpm.engine.authorization.Permission;
import org.camunda.bpm.engine.authorization.Permissions;
import org.camunda.bpm.engine.authorization.Resource;
import org.camunda.bpm.engine.authorization.Resources;
import org.camunda.bpm.engine.filter.Filter;
import org.camunda.bpm.engine.identity.Group;
import org.camunda.bpm.engine.identity.User;
import org.camunda.bpm.engine.task.TaskQuery;

/** The demo's logins, each with its id as password. The lead is an administrator; the others have Tasklist only. */
final class Accounts {
    private static final String WORKERS = "workers";

    private final ProcessEngine engine;
    private final IdentityService identities;

    private Accounts(ProcessEngine engine) {
        this.engine = engine;
        identities = engine.getIdentityService();
    }

    static void create(ProcessEngine engine, Roster roster, String plannerGroup) {
        Accounts accounts = new Accounts(engine);
        roster.staff().forEach(accounts::addUser);
        accounts.addGroup(Groups.CAMUNDA_ADMIN, "Administrators", List.of(Company.LEAD));
        accounts.addGroup(plannerGroup, "Planners", List.of(Company.LEAD));
        accounts.addGroup(
                WORKERS, "Workers", roster.staff().stream().map(Person::id).toList());
        for (Resource resource : Resources.values()) {
            accounts.grant(Groups.CAMUNDA_ADMIN, Permissions.ALL, resource, Authorization.ANY);
        }
        accounts.grant(WORKERS, Permissions.ACCESS, Resources.APPLICATION, "tasklist");
        accounts.grant(WORKERS, Permissions.READ, Resources.USER, Authorization.ANY);
        accounts.grant(WORKERS, Permissions.READ, Resources.PROCESS_DEFINITION, Authorization.ANY);
        accounts.grant(WORKERS, Permissions.READ, Resources.FILTER, Authorization.ANY);
        accounts.addFilter(
                "My tasks", 0, engine.getTaskService().createTaskQuery().taskAssigneeExpression("${currentUser()}"));
        accounts.addFilter("All tasks", 1, engine.getTaskService().createTaskQuery());
    }

    private void addUser(Person person) {
        String[] names = person.label().split(" ", 2);
        User user = identities.newUser(person.id());
        user.setFirstName(names[0]);
        user.setLastName(names[1]);
        user.setPassword(person.id());
        identities.saveUser(user);
    }

    private void addGroup(String id, String name, List<String> members) {
        Group group = identities.newGroup(id);
        group.setName(name);
        group.setType(Groups.GROUP_TYPE_SYSTEM);
        identities.saveGroup(group);
        members.forEach(member -> identities.createMembership(member, id));
    }

    private void grant(String group, Permission permission, Resource resource, String resourceId) {
        AuthorizationService authorizations = engine.getAuthorizationService();
        Authorization grant = authorizations.createNewAuthorization(Authorization.AUTH_TYPE_GRANT);
        grant.setGroupId(group);
        grant.setResource(resource);
        grant.setResourceId(resourceId);
        grant.addPermission(permission);
        authorizations.saveAuthorization(grant);
    }

    private void addFilter(String name, int position, TaskQuery query) {
        Filter filter = engine.getFilterService()
                .newTaskFilter(name)
                .setQuery(query)
                .setProperties(Map.of(
                        "priority",
                        position,
                        "refresh",
                        true,
                        "variables",
                        List.of(Map.of("name", "staffingName", "label", "Project"))));
        engine.getFilterService().saveFilter(filter);
    }
}
