package io.staffplan.camunda.internal.mapping.walk;

import io.staffplan.model.Person;
import io.staffplan.model.Pool;
import io.staffplan.model.Roster;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The names that a roster knows. */
public final class StaffIndex {

    /** Stands in where there is no roster, and takes every name in a model for a good one. */
    public static final StaffIndex UNCHECKED = new StaffIndex(Roster.EMPTY, false);

    private final boolean checked;
    private final Map<String, Person> people = new LinkedHashMap<>();
    private final Map<String, List<String>> bySkill = new TreeMap<>();
    private final Map<String, String> bySpelling = new HashMap<>();
    private final Set<String> pools;
    private final List<String> everybody;

    private StaffIndex(Roster roster, boolean checked) {
        this.checked = checked;
        for (Person person : roster.staff()) {
            people.put(person.id(), person);
            person.skills()
                    .keySet()
                    .forEach(skill -> bySkill.computeIfAbsent(skill, key -> new ArrayList<>())
                            .add(person.id()));
        }
        bySkill.keySet().forEach(skill -> bySpelling.putIfAbsent(lettersOf(skill), skill));
        pools = roster.pools().stream().map(Pool::id).collect(Collectors.toSet());
        everybody = List.copyOf(people.keySet());
    }

    public static StaffIndex of(Roster roster) {
        return new StaffIndex(roster, true);
    }

    List<String> everybody() {
        return everybody;
    }

    Optional<Person> person(@Nullable String id) {
        return Optional.ofNullable(people.get(id));
    }

    boolean hasPerson(String id) {
        return !checked || people.containsKey(id);
    }

    boolean hasPool(String id) {
        return !checked || pools.contains(id);
    }

    boolean hasSkill(String skill) {
        return !checked || bySkill.containsKey(skill);
    }

    List<String> withSkill(String skill) {
        return checked ? bySkill.getOrDefault(skill, List.of()) : List.of("group " + skill);
    }

    /** A lane's name is written for readers, so "Team Assistant" finds {@code teamAssistant}. */
    String skillOfLane(String lane) {
        return hasSkill(lane) ? lane : bySpelling.getOrDefault(lettersOf(lane), lane);
    }

    private static String lettersOf(String name) {
        return name.replaceAll("[\\s_.-]", "").toLowerCase(Locale.ROOT);
    }
}
