package io.staffplan.model.internal;

import io.staffplan.model.Absence;
import io.staffplan.model.Shift;
import io.staffplan.model.WorkCalendar;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.stream.Stream;

/** Everything that decides when a person works. */
record WorkPattern(
        NavigableMap<LocalDate, WorkCalendar> calendars, List<Absence> absences, LocalDate joins, LocalDate leaves) {
    /** Minutes from a timeline's origin, the end excluded. */
    record Period(int start, int end) {}

    boolean isRoundTheClock() {
        return absences.isEmpty()
                && joins.equals(LocalDate.MIN)
                && leaves.equals(LocalDate.MAX)
                && calendars.size() == 1
                && isRoundTheClock(calendarOn(joins));
    }

    /** The sorted, disjoint working periods between the origin and {@code until}. */
    List<Period> periods(Timeline timeline, int until) {
        // Two days of margin cover every zone, and shifts that run overnight.
        LocalDate first =
                LocalDate.ofInstant(timeline.instant(0), ZoneOffset.UTC).minusDays(2);
        LocalDate last =
                LocalDate.ofInstant(timeline.instant(until), ZoneOffset.UTC).plusDays(2);
        List<Period> shifts = new ArrayList<>();
        List<Period> away = new ArrayList<>();
        for (LocalDate day = first; !day.isAfter(last) && !day.isAfter(leaves); day = day.plusDays(1)) {
            WorkCalendar calendar = calendarOn(day);
            boolean works = !day.isBefore(joins);
            for (Absence absence : absences) {
                Shift hours = absence.hours();
                if (absence.covers(day) && hours == null) {
                    works = false;
                } else if (absence.covers(day) && hours != null) {
                    away.add(timeline.period(hours, day, calendar.zone()));
                }
            }
            if (works) {
                shifts.addAll(timeline.shiftsOn(day, calendar));
            }
        }
        away.add(new Period(until, Integer.MAX_VALUE));
        return subtract(merged(shifts), merged(away));
    }

    private WorkCalendar calendarOn(LocalDate day) {
        return Objects.requireNonNull(calendars.floorEntry(day)).getValue();
    }

    private static boolean isRoundTheClock(WorkCalendar calendar) {
        return calendar.holidays().isEmpty()
                && Stream.of(DayOfWeek.values())
                        .allMatch(day -> calendar.shiftsOn(day).contains(Shift.WHOLE_DAY));
    }

    private static List<Period> merged(List<Period> periods) {
        periods.removeIf(period -> period.end() <= period.start());
        periods.sort(Comparator.comparingInt(Period::start));
        List<Period> merged = new ArrayList<>();
        for (Period period : periods) {
            int last = merged.size() - 1;
            if (last >= 0 && period.start() <= merged.get(last).end()) {
                merged.set(
                        last,
                        new Period(
                                merged.get(last).start(),
                                Math.max(merged.get(last).end(), period.end())));
            } else {
                merged.add(period);
            }
        }
        return merged;
    }

    private static List<Period> subtract(List<Period> periods, List<Period> holes) {
        List<Period> rest = new ArrayList<>();
        int next = 0;
        for (Period period : periods) {
            int from = period.start();
            while (next < holes.size() && holes.get(next).end() <= from) {
                next++;
            }
            for (int hole = next; hole < holes.size() && holes.get(hole).start() < period.end(); hole++) {
                if (holes.get(hole).start() > from) {
                    rest.add(new Period(from, holes.get(hole).start()));
                }
                from = holes.get(hole).end();
            }
            if (from < period.end()) {
                rest.add(new Period(from, period.end()));
            }
        }
        return rest;
    }
}
