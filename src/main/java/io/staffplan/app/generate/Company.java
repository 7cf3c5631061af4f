package io.staffplan.app.generate;

import io.staffplan.model.Absence;
import io.staffplan.model.Person;
import io.staffplan.model.Pool;
import io.staffplan.model.Roster;
import io.staffplan.model.Shift;
import io.staffplan.model.WorkCalendar;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The people of a generated portfolio: two offices, some part-timers, and one leave each. */
final class Company {
    /** A Monday, three weeks before the clocks change in Europe. */
    static final Instant START = Instant.parse("2027-10-11T06:00:00Z");

    static final String STAGING = "staging";
    /** So many cover every skill, and give each developer a reviewer. */
    static final int LEAST_STAFF = 6;

    /** A main skill, and the one in which that person stands in. */
    private record Role(String main, String second) {}

    private static final List<Role> ROLES = List.of(
            new Role("backend", "frontend"),
            new Role("frontend", "backend"),
            new Role("product", "testing"),
            new Role("testing", "product"),
            new Role("backend", "platform"),
            new Role("platform", "backend"),
            new Role("frontend", "testing"),
            new Role("backend", "frontend"));
    private static final List<String> CALENDAR_MIX =
            List.of("vienna", "vienna", "vienna", "vienna", "dublin", "dublin", "short-week", "half-days");

    private Company() {}

    static Roster roster(Random random, int size, int days, boolean teams, boolean pools) {
        List<Person> staff = new ArrayList<>();
        IntStream.range(0, size).forEach(number -> staff.add(person(random, number, days)));
        if (teams) {
            staff.add(team("test-lab", "testing", 2 + size / 20));
            staff.add(team("agency", "frontend", 2 + size / 20));
        }
        List<Shift> day = List.of(shift(8, 12), shift(13, 17));
        List<LocalDate> austrian =
                List.of(LocalDate.of(2027, 10, 26), LocalDate.of(2027, 11, 1), LocalDate.of(2027, 12, 8));
        List<WorkCalendar> calendars = List.of(
                calendar("vienna", "Europe/Vienna", DayOfWeek.FRIDAY, day, austrian),
                calendar("dublin", "Europe/Dublin", DayOfWeek.FRIDAY, day, List.of(LocalDate.of(2027, 10, 25))),
                calendar("short-week", "Europe/Vienna", DayOfWeek.THURSDAY, day, austrian),
                calendar("half-days", "Europe/Vienna", DayOfWeek.FRIDAY, day.subList(0, 1), austrian));
        return new Roster(calendars, staff, pools ? List.of(new Pool(STAGING, 1 + size / 10)) : List.of());
    }

    private static Person person(Random random, int number, int days) {
        Role role = ROLES.get(number % ROLES.size());
        LocalDate leave = LocalDate.ofInstant(START, ZoneOffset.UTC).plusDays(random.nextInt(days));
        return Person.builder("person" + (number + 1))
                .calendar(CALENDAR_MIX.get(random.nextInt(CALENDAR_MIX.size())))
                .hourlyCost(5 * Family.between(random, 9, 24))
                .skills(Map.of(role.main(), 1.0, role.second(), random.nextBoolean() ? 0.5 : 0.75))
                .absences(List.of(new Absence(leave, leave.plusDays(random.nextInt(12)))))
                .build();
    }

    private static Person team(String id, String skill, int capacity) {
        return Person.builder(id)
                .calendar("dublin")
                .capacity(capacity)
                .hourlyCost(130)
                .skills(Map.of(skill, 0.75))
                .build();
    }

    private static WorkCalendar calendar(
            String id, String zone, DayOfWeek lastDay, List<Shift> shifts, List<LocalDate> holidays) {
        Map<DayOfWeek, List<Shift>> week =
                EnumSet.range(DayOfWeek.MONDAY, lastDay).stream().collect(Collectors.toMap(day -> day, day -> shifts));
        return new WorkCalendar(id, ZoneId.of(zone), week, holidays);
    }

    private static Shift shift(int opens, int closes) {
        return new Shift(LocalTime.of(opens, 0), LocalTime.of(closes, 0));
    }
}
