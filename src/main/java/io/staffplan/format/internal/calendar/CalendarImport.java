package io.staffplan.format.internal.calendar;

import io.staffplan.format.BadValueException;
import io.staffplan.format.internal.calendar.Occurrences.Span;
import io.staffplan.format.internal.text.Text;
import io.staffplan.model.Absence;
import io.staffplan.model.BadInputException;
import io.staffplan.model.Person;
import io.staffplan.model.Roster;
import io.staffplan.model.Shift;
import io.staffplan.model.WorkCalendar;
import io.staffplan.model.internal.Faults;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** Adds the events of an iCalendar file to a roster. Nothing is removed, and a second import changes nothing. */
public final class CalendarImport {
    private static final int LARGEST_FILE = 10 * Text.MEGABYTE;
    private static final int HOLIDAY_YEARS = 10;
    private static final int ABSENCE_YEARS = 2;

    private CalendarImport() {}

    /** Every day of every event becomes a holiday of the calendar. Rules are followed for ten years from today. */
    public static Roster holidays(byte[] file, Roster current, String calendarId, LocalDate today) {
        WorkCalendar calendar = find("calendar", calendarId, current.calendars(), WorkCalendar::id);
        List<LocalDate> days = new ArrayList<>(calendar.holidays());
        days.addAll(read(file, today.plusYears(HOLIDAY_YEARS), calendar.zone(), CalendarImport::daysOf));
        WorkCalendar changed = new WorkCalendar(calendar.id(), calendar.zone(), calendar.week(), days);
        return new Roster(replaced(current.calendars(), calendar, changed), current.staff(), current.pools());
    }

    /** Every event that is not over becomes an absence of the person. Rules are followed for two years from today. */
    public static Roster absences(byte[] file, Roster current, String personId, ZoneId defaultZone, LocalDate today) {
        Person person = find("person", personId, current.staff(), Person::id);
        ZoneId zone = current.calendars().stream()
                .filter(calendar -> calendar.id().equals(person.calendar()))
                .map(WorkCalendar::zone)
                .findFirst()
                .orElse(defaultZone);
        Set<Absence> absences = new LinkedHashSet<>(person.absences());
        read(file, today.plusYears(ABSENCE_YEARS), zone, CalendarImport::absencesOf).stream()
                .filter(absence -> !absence.to().isBefore(today))
                .sorted(Comparator.comparing(Absence::from))
                .forEach(absences::add);
        Person changed = person.toBuilder().absences(List.copyOf(absences)).build();
        return current.withStaff(replaced(current.staff(), person, changed));
    }

    private static <T> List<T> read(byte[] file, LocalDate horizon, ZoneId zone, Function<Span, List<T>> meaning) {
        Text.requireAtMost(Event.SUBJECT, file.length, LARGEST_FILE);
        List<Event> events = Event.allIn(Text.decode(Event.SUBJECT, file));
        if (events.isEmpty()) {
            throw Text.refusal(Event.SUBJECT, "has no events", "Check which calendar was exported.");
        }
        Occurrences occurrences = new Occurrences(events, horizon, zone);
        Faults faults = new Faults();
        List<T> found = new ArrayList<>();
        for (Event event : events) {
            try {
                occurrences.of(event).forEach(span -> found.addAll(meaning.apply(span)));
            } catch (BadValueException e) {
                faults.addAll(List.of(e.faultAt(event.where())));
            }
        }
        faults.throwIfAny(Event.SUBJECT);
        return found;
    }

    private static List<LocalDate> daysOf(Span span) {
        if (!span.isWholeDays()) {
            throw new BadValueException(
                    span.from() + " to " + span.to(),
                    "is not a whole day, as a holiday must be",
                    "Make it an all-day event, or import it as an absence.");
        }
        LocalDate first = span.from().toLocalDate();
        return span.to().equals(span.from())
                ? List.of(first)
                : first.datesUntil(span.to().toLocalDate()).toList();
    }

    /** Up to three: the rest of the first day, the whole days, and the start of the last. */
    private static List<Absence> absencesOf(Span span) {
        List<Absence> absences = new ArrayList<>();
        LocalDateTime from = span.from().truncatedTo(ChronoUnit.MINUTES);
        LocalDateTime to = span.to().truncatedTo(ChronoUnit.MINUTES);
        while (from.isBefore(to)) {
            LocalDate day = from.toLocalDate();
            boolean endsToday = day.equals(to.toLocalDate());
            if (!endsToday && from.toLocalTime().equals(LocalTime.MIDNIGHT)) {
                absences.add(new Absence(day, to.toLocalDate().minusDays(1)));
                from = to.toLocalDate().atStartOfDay();
            } else {
                LocalDateTime until = endsToday ? to : day.plusDays(1).atStartOfDay();
                absences.add(new Absence(day, day, new Shift(from.toLocalTime(), until.toLocalTime())));
                from = until;
            }
        }
        return absences;
    }

    private static <T> T find(String kind, String id, List<T> all, Function<T, String> idOf) {
        return all.stream()
                .filter(each -> idOf.apply(each).equals(id))
                .findFirst()
                .orElseThrow(() -> {
                    Faults faults = new Faults();
                    faults.unknown(kind, id, kind, all.stream().map(idOf).toList());
                    return new BadInputException("The request", faults.list());
                });
    }

    private static <T> List<T> replaced(List<T> all, T before, T after) {
        return all.stream().map(each -> each.equals(before) ? after : each).toList();
    }
}
