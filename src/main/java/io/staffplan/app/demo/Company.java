package io.staffplan.app.demo;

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
import java.time.ZonedDateTime;
import java.time.temporal.TemporalAdjusters;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The demo's people and orders, dated from the moment at which it is seeded. */
final class Company {
    static final String LEAD = "demo";

    private static final String CLIENT = "client-project";
    private static final String FEATURE = "feature-release";
    private static final String SUPPORT = "support-case";
    private static final String OFFICE = "office";
    private static final String MORNINGS = "mornings";

    /** A project to start. */
    record Order(Instant placed, String process, String name, LocalDate due, int lateWeight) {}

    private final ZonedDateTime now;

    Company(ZonedDateTime now) {
        this.now = now;
    }

    Instant now() {
        return now.toInstant();
    }

    Roster roster() {
        Set<DayOfWeek> weekdays = EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY);
        Shift morning = new Shift(LocalTime.of(9, 0), LocalTime.of(13, 0));
        WorkCalendar mornings = new WorkCalendar(
                MORNINGS,
                now.getZone(),
                weekdays.stream().collect(Collectors.toMap(day -> day, day -> List.of(morning))),
                List.of());
        return new Roster(
                List.of(WorkCalendar.officeHours(OFFICE, now.getZone()), mornings),
                staff().map(Person.Builder::build).toList(),
                List.of(new Pool("test-rigs", 2)));
    }

    /** By date. The first six are over by now, and give the insights their samples; the last six still run. */
    List<Order> orders() {
        return List.of(
                order(42, SUPPORT, "Login loop on tablets", -37, 2),
                order(38, FEATURE, "Audit trail", -10, 1),
                order(35, SUPPORT, "Slow search", -28, 1),
                order(30, SUPPORT, "Lost attachments", -24, 2),
                order(27, SUPPORT, "Export times out", -20, 1),
                order(20, SUPPORT, "Double reminders", -13, 1),
                order(9, CLIENT, "Quayside booking portal", 21, 3),
                order(6, CLIENT, "Alder Clinic app", 24, 2),
                order(5, FEATURE, "Single sign-on", 18, 1),
                order(2, FEATURE, "Usage dashboard", 35, 1),
                // Due sooner than its own chain of tasks allows, so that one project is late on any weekday.
                order(0, CLIENT, "Fernhill ticket shop", 14, 1),
                order(0, SUPPORT, "Invoices print blank", 9, 2));
    }

    private Stream<Person.Builder> staff() {
        LocalDate monday = now.toLocalDate().with(TemporalAdjusters.next(DayOfWeek.MONDAY));
        return Stream.of(
                person(LEAD, "Dana Novak", 95, Map.of("lead", 1.0, "analysis", 0.8)),
                person("amara", "Amara Okafor", 85, Map.of("analysis", 1.0, "lead", 0.8)),
                person("chloe", "Chloé Martin", 75, Map.of("design", 1.0, "frontend", 0.5)),
                person("diego", "Diego Alvarez", 70, Map.of("design", 0.9)).calendar(MORNINGS),
                person("elif", "Elif Demir", 100, Map.of("backend", 1.2)),
                person("farid", "Farid Rahimi", 85, Map.of("backend", 1.0, "ops", 0.6))
                        .absences(List.of(new Absence(monday, monday.plusDays(2)))),
                person("greta", "Greta Lindqvist", 65, Map.of("backend", 0.8, "qa", 0.6)),
                person("hiro", "Hiro Tanaka", 85, Map.of("frontend", 1.1)),
                person("ines", "Inês Carvalho", 70, Map.of("frontend", 0.9, "backend", 0.5)),
                person("jonas", "Jonas Weber", 65, Map.of("qa", 1.0))
                        .absences(List.of(new Absence(monday.plusDays(7), monday.plusDays(11)))),
                person("kavya", "Kavya Nair", 60, Map.of("qa", 0.9, "support", 1.0)),
                person("lars", "Lars Jensen", 90, Map.of("ops", 1.0, "support", 0.7)));
    }

    private static Person.Builder person(String id, String name, int hourlyCost, Map<String, Double> skills) {
        return Person.builder(id)
                .name(name)
                .calendar(OFFICE)
                .hourlyCost(hourlyCost)
                .skills(skills);
    }

    private Order order(int daysAgo, String process, String name, int dueInDays, int lateWeight) {
        return new Order(
                now.minusDays(daysAgo).toInstant(),
                process,
                name,
                now.toLocalDate().plusDays(dueInDays),
                lateWeight);
    }
}
