package io.staffplan.model;

import static io.staffplan.testing.Problems.HOUR;
import static org.assertj.core.api.Assertions.assertThat;

import io.staffplan.model.internal.Timeline;
import io.staffplan.model.internal.WorkingTime;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class WorkingTimeTest {
    private static final ZoneId BERLIN = ZoneId.of("Europe/Berlin");
    /** Friday, 09:00 in Berlin; the clocks go forward on the Sunday after. */
    private static final Instant FRIDAY = Instant.parse("2027-03-26T08:00:00Z");

    private static final WorkCalendar OFFICE = WorkCalendar.officeHours("office", BERLIN);
    private static final WorkCalendar NIGHTS = new WorkCalendar(
            "nights",
            BERLIN,
            Map.of(DayOfWeek.SATURDAY, List.of(new Shift(LocalTime.of(22, 0), LocalTime.of(6, 0)))),
            List.of());

    private final Timeline timeline =
            new Timeline(FRIDAY, BERLIN, new Roster(List.of(OFFICE, NIGHTS), List.of(), List.of()));

    @Test
    void workPausesOverTheWeekendAndFollowsTheLocalClock() {
        assertThat(end(Person.builder("ada"), 9 * HOUR)).isEqualTo("2027-03-29T08:00:00Z");
    }

    @Test
    void workThatFillsTheDayEndsAtClosingTime() {
        assertThat(end(Person.builder("ada"), 8 * HOUR)).isEqualTo("2027-03-26T16:00:00Z");
    }

    @Test
    void theNightOfTheClockChangeIsAnHourShort() {
        Person.Builder guard = Person.builder("guard").calendar("nights");

        assertThat(end(guard, 7 * HOUR)).isEqualTo("2027-03-28T04:00:00Z");
        assertThat(end(guard, 8 * HOUR)).isEqualTo("2027-04-03T21:00:00Z");
    }

    @Test
    void aShiftBelongsToTheDayOnWhichItStarts() {
        Absence sunday = new Absence(LocalDate.of(2027, 3, 28), LocalDate.of(2027, 3, 28));

        assertThat(end(Person.builder("guard").calendar("nights").absences(List.of(sunday)), 7 * HOUR))
                .isEqualTo("2027-03-28T04:00:00Z");
    }

    @Test
    void aPartDayAbsenceTakesOnlyItsHours() {
        LocalDate friday = LocalDate.of(2027, 3, 26);
        Absence dentist = new Absence(friday, friday, new Shift(LocalTime.of(10, 0), LocalTime.of(12, 30)));

        assertThat(end(Person.builder("ada").absences(List.of(dentist)), 2 * HOUR))
                .isEqualTo("2027-03-26T12:30:00Z");
    }

    @Test
    void hoursChangeOnTheirDate() {
        List<CalendarChange> toNights = List.of(new CalendarChange(LocalDate.of(2027, 3, 27), "nights"));

        assertThat(end(Person.builder("ada").calendarChanges(toNights), 9 * HOUR))
                .isEqualTo("2027-03-27T22:00:00Z");
    }

    @Test
    void nobodyWorksBeforeJoiningOrAfterLeaving() {
        LocalDate monday = LocalDate.of(2027, 3, 29);
        Person.Builder visitor = Person.builder("visitor").joins(monday).leaves(monday);

        assertThat(end(visitor, 8 * HOUR)).isEqualTo("2027-03-29T15:00:00Z");
        assertThat(timeline.workingTime(visitor.build()).endOf(0, 8 * HOUR + 1)).isEqualTo(WorkingTime.NEVER);
    }

    @Test
    void theCalendarReachesYearsAhead() {
        assertThat(end(Person.builder("ada"), (520 * 5 + 1) * 8 * HOUR)).isEqualTo("2037-03-13T16:00:00Z");
    }

    @Test
    void latestAndEarliestStartsAreTheInversesOfTheEnd() {
        WorkingTime hours = timeline.workingTime(Person.builder("ada").build());

        for (int minute = 5 * 24 * HOUR; minute < 15 * 24 * HOUR; minute += 7) {
            int latest = hours.latestStart(minute, 500);
            int earliest = hours.earliestStartEndingFrom(minute, 500);
            assertThat(minute).isBetween(hours.endOf(latest, 500), hours.endOf(latest + 1, 500) - 1);
            assertThat(hours.endOf(earliest, 500)).isGreaterThanOrEqualTo(minute);
            assertThat(hours.whenWorked(hours.workedUntil(earliest) + 499)).isLessThan(minute);
        }
    }

    private Instant end(Person.Builder person, int work) {
        return timeline.instant(timeline.workingTime(person.build()).endOf(0, work));
    }
}
