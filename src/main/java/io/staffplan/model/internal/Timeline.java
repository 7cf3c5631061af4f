package io.staffplan.model.internal;

import io.staffplan.model.Person;
import io.staffplan.model.Problem;
import io.staffplan.model.Roster;
import io.staffplan.model.Shift;
import io.staffplan.model.WorkCalendar;
import io.staffplan.model.internal.WorkPattern.Period;
import java.lang.ref.WeakReference;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns a problem's dates into minutes from its start, and its people into {@link WorkingTime}. Thread-safe. */
public final class Timeline {
    /** Calendars reach this far: fifty years. */
    public static final int HORIZON_DAYS = 50 * 366;

    private static volatile WeakReference<@Nullable Timeline> last = new WeakReference<>(null);

    private final Instant origin;
    private final WorkCalendar officeHours;
    private final Map<String, WorkCalendar> calendars;
    private final Map<WorkPattern, WorkingTime> workingTimes = new ConcurrentHashMap<>();

    /** Converting local times is slow, and most people share a calendar. The outer map never changes. */
    private final IdentityHashMap<WorkCalendar, Map<LocalDate, List<Period>>> shiftsByDay = new IdentityHashMap<>();

    public Timeline(Instant origin, ZoneId defaultZone, Roster roster) {
        this.origin = origin;
        officeHours = WorkCalendar.officeHours("", defaultZone);
        calendars = byId(roster);
        Stream.concat(Stream.of(officeHours), calendars.values().stream())
                .forEach(calendar -> shiftsByDay.put(calendar, new ConcurrentHashMap<>()));
    }

    /** Solving, checking and buffering one problem each need its timeline, so the last one is kept until it is collected. */
    public static Timeline of(Problem problem) {
        Timeline known = last.get();
        if (known == null
                || !known.origin.equals(problem.start())
                || !known.officeHours.zone().equals(problem.zone())
                || !known.calendars.equals(byId(problem.roster()))) {
            known = new Timeline(problem.start(), problem.zone(), problem.roster());
            last = new WeakReference<>(known);
        }
        return known;
    }

    public Instant instant(long minute) {
        return origin.plusSeconds(60 * minute);
    }

    /** The minute that a moment lies in; negative before the origin. */
    public int floor(Instant moment) {
        long minute = Math.floorDiv(moment.getEpochSecond() - origin.getEpochSecond(), 60);
        return (int) Math.max(-WorkingTime.NEVER, Math.min(WorkingTime.NEVER, minute));
    }

    /** The first whole minute that is before neither the moment nor the origin; 0 for null. */
    public int notBefore(@Nullable Instant moment) {
        return moment == null ? 0 : Math.max(0, floor(moment.plusSeconds(59)));
    }

    /** The last whole minute that is not after the moment; {@link WorkingTime#NEVER} for null. */
    public int notAfter(@Nullable Instant moment) {
        return moment == null ? WorkingTime.NEVER : floor(moment);
    }

    /** People with the same hours and absences share one instance. */
    public WorkingTime workingTime(Person person) {
        TreeMap<LocalDate, WorkCalendar> byDate = new TreeMap<>();
        byDate.put(LocalDate.MIN, calendar(person.calendar()));
        person.calendarChanges().forEach(change -> byDate.put(change.from(), calendar(change.calendar())));
        WorkPattern pattern = new WorkPattern(
                byDate,
                person.absences(),
                Objects.requireNonNullElse(person.joins(), LocalDate.MIN),
                Objects.requireNonNullElse(person.leaves(), LocalDate.MAX));
        return workingTimes.computeIfAbsent(pattern, key -> WorkingTime.of(key, this));
    }

    /** The shifts that open on a day, by one of this timeline's calendars; none on a holiday. */
    List<Period> shiftsOn(LocalDate day, WorkCalendar calendar) {
        return Objects.requireNonNull(shiftsByDay.get(calendar))
                .computeIfAbsent(
                        day,
                        key -> calendar.isHoliday(day)
                                ? List.of()
                                : calendar.shiftsOn(day.getDayOfWeek()).stream()
                                        .map(shift -> period(shift, day, calendar.zone()))
                                        .toList());
    }

    /** The part of a shift from the origin on. */
    Period period(Shift shift, LocalDate day, ZoneId zone) {
        return new Period(Math.max(0, floor(shift.opensOn(day, zone))), floor(shift.closesAfter(day, zone)));
    }

    private static Map<String, WorkCalendar> byId(Roster roster) {
        Map<String, WorkCalendar> byId = new HashMap<>();
        roster.calendars().forEach(calendar -> byId.put(calendar.id(), calendar));
        return byId;
    }

    private WorkCalendar calendar(@Nullable String id) {
        return id == null ? officeHours : calendars.getOrDefault(id, officeHours);
    }
}
