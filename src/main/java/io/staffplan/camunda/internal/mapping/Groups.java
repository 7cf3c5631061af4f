package io.staffplan.camunda.internal.mapping;

import io.staffplan.camunda.internal.mapping.tokens.EngineSql;
import io.staffplan.model.Person;
import io.staffplan.model.Roster;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.camunda.bpm.engine.identity.Group;
import org.camunda.bpm.engine.impl.identity.ReadOnlyIdentityProvider;
import org.camunda.bpm.engine.impl.identity.db.DbReadOnlyIdentityServiceProvider;
import org.camunda.bpm.engine.impl.interceptor.CommandContext;

/** Turns membership of Camunda's groups into skills. */
final class Groups {

    private record Membership(String person, String group) {}

    private Groups() {}

    static Roster asSkills(Roster roster, CommandContext context) {
        ReadOnlyIdentityProvider identities = context.getReadOnlyIdentityProvider();
        List<String> people = roster.staff().stream().map(Person::id).toList();
        List<Membership> memberships = new ArrayList<>();
        if (identities instanceof DbReadOnlyIdentityServiceProvider) {
            memberships.addAll(new EngineSql(context)
                    .selectIn(
                            "select USER_ID_, GROUP_ID_ from ACT_ID_MEMBERSHIP where USER_ID_ in (?)",
                            people,
                            row -> new Membership(row.getString(1), row.getString(2))));
        } else {
            for (String person : people) {
                identities
                        .createGroupQuery(context)
                        .groupMember(person)
                        .list()
                        .forEach(group -> memberships.add(new Membership(person, group.getId())));
            }
        }
        // A team stands for the group whose id it has.
        List<String> teams = roster.staff().stream()
                .filter(person -> person.capacity() > 1)
                .map(Person::id)
                .toList();
        EngineSql.<Group>inChunks(
                        teams,
                        ids -> identities
                                .createGroupQuery(context)
                                .groupIdIn(ids.toArray(String[]::new))
                                .list())
                .forEach(group -> memberships.add(new Membership(group.getId(), group.getId())));

        Map<String, List<Membership>> byPerson =
                memberships.stream().collect(Collectors.groupingBy(Membership::person));
        return roster.withStaff(roster.staff().stream()
                .map(person -> withSkills(person, byPerson.getOrDefault(person.id(), List.of())))
                .toList());
    }

    private static Person withSkills(Person person, List<Membership> memberships) {
        Map<String, Double> skills = new HashMap<>(person.skills());
        memberships.forEach(membership -> skills.putIfAbsent(membership.group(), 1.0));
        return person.toBuilder().skills(skills).build();
    }
}
