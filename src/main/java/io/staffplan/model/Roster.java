package io.staffplan.model;

import io.staffplan.model.internal.RosterValidation;
import java.util.List;
import java.util.Optional;

/** Who can work, and when. */
@PublicApi
public record Roster(List<WorkCalendar> calendars, List<Person> staff, List<Pool> pools) {
    public static final Roster EMPTY = new Roster(List.of(), List.of(), List.of());

    public Roster {
        calendars = List.copyOf(calendars);
        staff = List.copyOf(staff);
        pools = List.copyOf(pools);
    }

    public Optional<Person> person(String id) {
        return staff.stream().filter(person -> person.id().equals(id)).findFirst();
    }

    public Roster withStaff(List<Person> newStaff) {
        return new Roster(calendars, newStaff, pools);
    }

    /** Everything that is wrong with this roster; empty if it can be planned with. */
    public List<Fault> faults() {
        return RosterValidation.faultsOf(this);
    }
}
