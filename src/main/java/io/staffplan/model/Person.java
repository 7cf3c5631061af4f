package io.staffplan.model;

import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A person, or a team that works on several tasks at once.
 *
 * @param calendar the id of their calendar; null for {@linkplain WorkCalendar#officeHours office hours}
 * @param capacity how many tasks they hold at once
 * @param skills their speed for each skill; at 0.5 a task takes twice its work
 * @param joins their first working day
 * @param leaves their last working day
 */
@PublicApi
public record Person(
        String id,
        @Nullable String name,
        @Nullable String calendar,
        int capacity,
        double hourlyCost,
        Map<String, Double> skills,
        List<Absence> absences,
        List<CalendarChange> calendarChanges,
        @Nullable LocalDate joins,
        @Nullable LocalDate leaves) {
    public Person {
        skills = Collections.unmodifiableMap(new TreeMap<>(skills));
        absences = List.copyOf(absences);
        calendarChanges = calendarChanges.stream()
                .sorted(Comparator.comparing(CalendarChange::from))
                .toList();
    }

    public static Builder builder(String id) {
        return new Builder(id);
    }

    public Builder toBuilder() {
        return builder(id)
                .name(name)
                .calendar(calendar)
                .capacity(capacity)
                .hourlyCost(hourlyCost)
                .skills(skills)
                .absences(absences)
                .calendarChanges(calendarChanges)
                .joins(joins)
                .leaves(leaves);
    }

    /** The name to show: the id where there is no other. */
    public String label() {
        return name == null ? id : name;
    }

    /** Starts from one person on office hours, with no skills and no cost. */
    public static final class Builder {
        private String id;
        private @Nullable String name;
        private @Nullable String calendar;
        private int capacity = 1;
        private double hourlyCost;
        private Map<String, Double> skills = Map.of();
        private List<Absence> absences = List.of();
        private List<CalendarChange> calendarChanges = List.of();
        private @Nullable LocalDate joins;
        private @Nullable LocalDate leaves;

        private Builder(String id) {
            this.id = id;
        }

        public Builder id(String value) {
            id = value;
            return this;
        }

        public Builder name(@Nullable String value) {
            name = value;
            return this;
        }

        public Builder calendar(@Nullable String value) {
            calendar = value;
            return this;
        }

        public Builder capacity(int value) {
            capacity = value;
            return this;
        }

        public Builder hourlyCost(double value) {
            hourlyCost = value;
            return this;
        }

        public Builder skills(Map<String, Double> value) {
            skills = value;
            return this;
        }

        public Builder absences(List<Absence> value) {
            absences = value;
            return this;
        }

        public Builder calendarChanges(List<CalendarChange> value) {
            calendarChanges = value;
            return this;
        }

        public Builder joins(@Nullable LocalDate value) {
            joins = value;
            return this;
        }

        public Builder leaves(@Nullable LocalDate value) {
            leaves = value;
            return this;
        }

        public Person build() {
            return new Person(
                    id, name, calendar, capacity, hourlyCost, skills, absences, calendarChanges, joins, leaves);
        }
    }
}
