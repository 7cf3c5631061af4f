package io.staffplan.model;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** A working week in a time zone. A holiday drops the shifts that open on it. */
@PublicApi
public record WorkCalendar(String id, ZoneId zone, Map<DayOfWeek, List<Shift>> week, List<LocalDate> holidays) {
    public WorkCalendar {
        Map<DayOfWeek, List<Shift>> days = new EnumMap<>(DayOfWeek.class);
        week.forEach((day, shifts) -> days.put(day, List.copyOf(shifts)));
        week = Collections.unmodifiableMap(days);
        holidays = holidays.stream().distinct().sorted().toList();
    }

    /** Monday to Friday, 09:00 to 17:00: the hours of a person without a calendar. */
    public static WorkCalendar officeHours(String id, ZoneId zone) {
        Shift day = new Shift(LocalTime.of(9, 0), LocalTime.of(17, 0));
        return weekly(id, zone, EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY), day);
    }

    /** Every minute of every day, as for the machines of a job shop. */
    public static WorkCalendar roundTheClock(String id) {
        return weekly(id, ZoneId.of("UTC"), EnumSet.allOf(DayOfWeek.class), Shift.WHOLE_DAY);
    }

    public List<Shift> shiftsOn(DayOfWeek day) {
        return week.getOrDefault(day, List.of());
    }

    public boolean isHoliday(LocalDate day) {
        return Collections.binarySearch(holidays, day) >= 0;
    }

    private static WorkCalendar weekly(String id, ZoneId zone, Set<DayOfWeek> days, Shift shift) {
        return new WorkCalendar(
                id, zone, days.stream().collect(Collectors.toMap(day -> day, day -> List.of(shift))), List.of());
    }
}
