package io.staffplan.model.internal;

import io.staffplan.model.Fault;
import io.staffplan.model.Person;
import io.staffplan.model.Pool;
import io.staffplan.model.Roster;
import io.staffplan.model.WorkCalendar;
import java.time.LocalDate;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds what is malformed in a roster. */
public final class RosterValidation {
    private static final double SLOWEST = 0.01;
    private static final double FASTEST = 100;
    private static final int LARGEST_CAPACITY = 10_000;

    private final Faults faults = new Faults();
    private final Set<String> calendars;

    private RosterValidation(Roster roster) {
        calendars = distinctIds("calendar", roster.calendars().stream().map(WorkCalendar::id), faults);
        distinctIds("person", roster.staff().stream().map(Person::id), faults);
        distinctIds("pool", roster.pools().stream().map(Pool::id), faults);
    }

    public static List<Fault> faultsOf(Roster roster) {
        RosterValidation validation = new RosterValidation(roster);
        roster.staff().forEach(validation::checkPerson);
        roster.pools().forEach(pool -> validation.checkCount("pool \"" + pool.id() + "\", size", pool.size()));
        return validation.faults.list();
    }

    static Set<String> distinctIds(String kind, Stream<String> ids, Faults faults) {
        Set<String> seen = new LinkedHashSet<>();
        ids.forEach(id -> {
            if (id.isBlank()) {
                faults.add(kind + " id", "", "is empty", "Give each one an id.");
            } else if (!seen.add(id)) {
                faults.add(kind + " id", id, "is used twice", "Give each one an id of its own.");
            }
        });
        return seen;
    }

    static void checkAmount(String name, double amount, Faults faults) {
        if (!(amount >= 0 && amount <= 1e9)) {
            faults.add(name, amount, amount < 0 ? "is negative" : "is too large", "Use a number from 0 to 1000000000.");
        }
    }

    private void checkPerson(Person person) {
        String where = "person \"" + person.id() + "\", ";
        checkCalendar(where + "calendar", person.calendar());
        person.calendarChanges().forEach(change -> checkCalendar(where + "calendarChanges", change.calendar()));
        checkCount(where + "capacity", person.capacity());
        checkAmount(where + "hourlyCost", person.hourlyCost(), faults);
        person.skills().forEach((skill, speed) -> {
            if (!(speed >= SLOWEST && speed <= FASTEST)) {
                faults.add(
                        where + "skill \"" + skill + "\"",
                        speed,
                        "is not a usable speed",
                        "Use a number from 0.01 to 100, where 1 is the normal speed, or leave the skill out.");
            }
        });
        person.absences().forEach(absence -> checkOrder(where + "absence", absence.from(), absence.to()));
        checkOrder(where + "joins and leaves", person.joins(), person.leaves());
    }

    private void checkCalendar(String name, @Nullable String calendar) {
        if (calendar != null && !calendars.contains(calendar)) {
            faults.unknown(name, calendar, "calendar", calendars);
        }
    }

    private void checkCount(String name, int count) {
        if (count < 1 || count > LARGEST_CAPACITY) {
            faults.add(name, count, "is out of range", "Use a whole number from 1 to " + LARGEST_CAPACITY + ".");
        }
    }

    private void checkOrder(String name, @Nullable LocalDate first, @Nullable LocalDate last) {
        if (first != null && last != null && last.isBefore(first)) {
            faults.add(name, first + " to " + last, "ends before it begins", "Put the earlier date first.");
        }
    }
}
