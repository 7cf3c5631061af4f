package io.staffplan.planning.internal.cycle;

import io.staffplan.model.Person;
import io.staffplan.model.Roster;
import java.util.List;

/** Says how a roster changed, without what only planners may see. */
final class RosterChanges {
    private static final int MOST_NAMES = 3;

    private RosterChanges() {}

    static String inWords(Roster before, Roster after) {
        List<String> away = after.staff().stream()
                .filter(person -> before.person(person.id())
                        .filter(earlier -> !earlier.absences().containsAll(person.absences()))
                        .isPresent())
                .map(Person::label)
                .toList();
        return away.isEmpty() || away.size() > MOST_NAMES
                ? "The roster changed."
                : "An absence was added for " + String.join(", ", away) + ".";
    }
}
