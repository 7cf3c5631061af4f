package io.staffplan.benchmark.simulation;

import io.staffplan.model.Absence;
import io.staffplan.model.Person;
import io.staffplan.model.Roster;
import io.staffplan.model.Shift;
import io.staffplan.model.WorkCalendar;
import io.staffplan.model.internal.Timeline;
import io.staffplan.model.internal.WorkingTime;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Everything that chance decides in one simulation, drawn before it begins, so that every policy meets the same events.
 * Events go on past the days that count, since the last projects that count should not end in an empty company.
 */
final class World {
    static final Instant START = Instant.parse("2027-03-01T07:00:00Z");
    static final ZoneId ZONE = ZoneId.of("Europe/Berlin");

    private static final int PEOPLE = 16;
    private static final double LOAD = 0.85;
    private static final double SICK_SHARE = 0.03;
    private static final int DAYS_AFTER = 365;
    private static final int DAY = 24 * 60;
    private static final LocalDate FIRST_DAY = LocalDate.ofInstant(START, ZONE);
    private static final List<String> MAIN_SKILLS =
            List.of("backend", "frontend", "qa", "analysis", "backend", "frontend", "ops", "backend");
    private static final Map<String, List<String>> SECOND_SKILLS = Map.of(
            "backend", List.of("frontend", "ops"),
            "frontend", List.of("backend", "qa"),
            "qa", List.of("analysis", "ops"),
            "analysis", List.of("qa"),
            "ops", List.of("backend", "qa"));
    private static final List<String> CALENDAR_MIX = List.of(
            "berlin", "berlin", "berlin", "berlin", "berlin", "berlin", "lisbon", "lisbon", "four-days", "mornings");

    /** What is known in advance: planned leave, but no sickness. */
    final Roster roster;

    final Timeline timeline;

    /** Projects that arrive before this minute count. */
    final int countedUntil;

    final int lastMinute;
    final List<Order> orders = new ArrayList<>();
    final Map<LocalDate, List<String>> sickOn = new HashMap<>();

    /** When each person is really at work. */
    final Map<String, WorkingTime> hours = new HashMap<>();

    World(long seed, int days) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        countedUntil = days * DAY;
        lastMinute = (days + DAYS_AFTER) * DAY;
        List<Person> staff = IntStream.range(0, PEOPLE)
                .mapToObj(number -> person(number, days, random))
                .toList();
        roster = new Roster(calendars(), staff, List.of());
        timeline = new Timeline(START, ZONE, roster);
        staff.forEach(person -> fallSick(person, days + DAYS_AFTER, random));
        double available = hours.values().stream()
                .mapToInt(own -> own.workedUntil(countedUntil))
                .sum();
        double meanWork = Order.MEAN_ESTIMATE * Math.exp(Order.SIGMA * Order.SIGMA / 2);
        double meanGap = countedUntil * meanWork / (LOAD * available);
        for (double minute = 0; minute < lastMinute; minute -= meanGap * Math.log(1 - random.nextDouble())) {
            orders.add(Order.draw("project" + (orders.size() + 1), timeline.instant((long) minute), random));
        }
    }

    boolean counts(Order order) {
        return timeline.floor(order.arrival()) < countedUntil;
    }

    private void fallSick(Person person, int days, Random random) {
        List<Absence> absences = new ArrayList<>(person.absences());
        FIRST_DAY
                .datesUntil(FIRST_DAY.plusDays(days))
                .filter(day -> day.getDayOfWeek().compareTo(DayOfWeek.FRIDAY) <= 0 && random.nextDouble() < SICK_SHARE)
                .forEach(day -> {
                    absences.add(new Absence(day, day));
                    sickOn.computeIfAbsent(day, key -> new ArrayList<>()).add(person.id());
                });
        hours.put(
                person.id(),
                timeline.workingTime(person.toBuilder().absences(absences).build()));
    }

    private static Person person(int number, int days, Random random) {
        String main = MAIN_SKILLS.get(number % MAIN_SKILLS.size());
        List<String> second = SECOND_SKILLS.getOrDefault(main, List.of());
        LocalDate leave = FIRST_DAY.plusDays(random.nextInt(days));
        return Person.builder("staff" + (number + 1))
                .calendar(CALENDAR_MIX.get(random.nextInt(CALENDAR_MIX.size())))
                .skills(Map.of(main, 1.0, second.get(random.nextInt(second.size())), random.nextBoolean() ? 0.5 : 0.8))
                .absences(List.of(new Absence(leave, leave.plusDays(random.nextInt(10)))))
                .build();
    }

    private static List<WorkCalendar> calendars() {
        Shift morning = new Shift(LocalTime.of(9, 0), LocalTime.of(13, 0));
        List<Shift> day = List.of(morning, new Shift(LocalTime.of(14, 0), LocalTime.of(18, 0)));
        List<LocalDate> holidays = Stream.of("2027-03-26", "2027-03-29", "2027-05-06", "2027-05-17")
                .map(LocalDate::parse)
                .toList();
        return List.of(
                new WorkCalendar("berlin", ZONE, week(DayOfWeek.FRIDAY, day), holidays),
                new WorkCalendar(
                        "lisbon", ZoneId.of("Europe/Lisbon"), week(DayOfWeek.FRIDAY, day), holidays.subList(0, 1)),
                new WorkCalendar("four-days", ZONE, week(DayOfWeek.THURSDAY, day), holidays),
                new WorkCalendar("mornings", ZONE, week(DayOfWeek.FRIDAY, List.of(morning)), holidays));
    }

    private static Map<DayOfWeek, List<Shift>> week(DayOfWeek last, List<Shift> shifts) {
        return EnumSet.range(DayOfWeek.MONDAY, last).stream().collect(Collectors.toMap(day -> day, day -> shifts));
    }
}
