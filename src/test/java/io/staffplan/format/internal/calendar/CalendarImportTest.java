package io.staffplan.format.internal.calendar;

import static io.staffplan.format.Samples.faultsOf;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.staffplan.model.Person;
import io.staffplan.model.Roster;
import io.staffplan.model.WorkCalendar;
import io.staffplan.testing.TestData;
import java.io.IOException;
import java.nio.file.Files;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CalendarImportTest {
    private static final LocalDate TODAY = LocalDate.parse("2027-03-01");
    private static final Roster ROSTER = new Roster(
            List.of(WorkCalendar.officeHours("berlin", ZoneId.of("Europe/Berlin"))),
            List.of(Person.builder("ada").calendar("berlin").build()),
            List.of());

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "DTSTART;VALUE=DATE:20271224~DTEND;VALUE=DATE:20271226|2027-12-24 2027-12-25",
                "DTSTART;VALUE=DATE:20271125~RRULE:FREQ=YEARLY;COUNT=2;BYMONTH=11;BYDAY=4TH|2027-11-25 2028-11-23",
                "DTSTART:20270501~RRULE:FREQ=YEARLY;UNTIL=20290501T000000Z~EXDATE:20280501~RDATE:20280502|2027-05-01 2028-05-02 2029-05-01",
                "DTSTART;TZID=Nowhere:20270501T000000~DURATION:PT86400S|2027-05-01",
                "DTSTART:20270430T220000Z~DTEND:20270501T220000Z|2027-05-01",
                "DTSTART:2027~ 0501  ~END:VEVENT  ~BEGIN:VEVENT ~DTSTART:20270502|2027-05-01 2027-05-02",
                "DTSTART:20270501T000000~DTEND:20270501T235959|2027-05-01"
            })
    void everyDayOfAnEventIsAHoliday(String event, String days) {
        assertThat(holidays(file(event))).map(LocalDate::toString).containsExactly(days.split(" "));
    }

    @Test
    void aMovedOrCancelledOccurrenceLeavesItsDayFree() {
        byte[] file = file(
                "UID:a~DTSTART:20270501~RRULE:FREQ=YEARLY;COUNT=3",
                "UID:a~RECURRENCE-ID:20280501~DTSTART:20280502",
                "UID:a~RECURRENCE-ID:20290501~DTSTART:20290501~STATUS:CANCELLED");

        assertThat(holidays(file)).map(LocalDate::toString).containsExactly("2027-05-01", "2028-05-02");
    }

    @Test
    void aWeeklyAbsenceFollowsItsOwnClockIntoThePersonsZone() {
        // New York changes its clocks on 14 March, two weeks before Berlin.
        byte[] file = file(
                "DTSTART;TZID=Eastern Standard Time:20270222T090000~DURATION:PT1H~RRULE:FREQ=WEEKLY;INTERVAL=2;COUNT=4");

        assertThat(absences(file, ROSTER).staff().get(0).absences())
                .map(absence -> absence.from() + " " + absence.hours())
                .containsExactly("2027-03-08 15:00-16:00", "2027-03-22 14:00-15:00", "2027-04-05 15:00-16:00");
    }

    @Test
    void aTripIsTwoPartDaysAroundWholeOnesAndIsAddedOnce() {
        byte[] file = file("DTSTART:20270302T140000~DTEND:20270305T100000~BEGIN:VALARM~DURATION:PT5M~END:VALARM");

        Roster roster = absences(file, ROSTER);

        assertThat(roster.staff().get(0).absences())
                .map(absence -> absence.from() + " " + absence.to() + " " + absence.hours())
                .containsExactly(
                        "2027-03-02 2027-03-02 14:00-24:00",
                        "2027-03-03 2027-03-04 null",
                        "2027-03-05 2027-03-05 00:00-10:00");
        assertThat(absences(file, roster)).isEqualTo(roster);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "SUMMARY:Eve~DTSTART:20271224T120000~DURATION:PT6H|event 1 \"Eve\"",
                "SUMMARY:Eve|has no DTSTART",
                "DTSTART:20270230|not an iCalendar date",
                "DTSTART:20270302~DTEND:20270301|before its start",
                "DTSTART:20270302~RRULE:FREQ=SECONDLY|repeats within a day",
                "DTSTART:20270302~RRULE:FREQ=OFTEN|not a valid recurrence rule",
                "DTSTART:19000101~RRULE:FREQ=DAILY|more than 20000 days",
                "DTSTART;TZID=Nowhere:20270302T090000~DURATION:PT1H|not a time zone"
            })
    void namesWhyItRefuses(String event, String words) {
        assertThat(faultsOf(() -> holidays(file(event))))
                .singleElement()
                .asString()
                .contains(words);
    }

    @Test
    void aFileThatIsCutOffIsRefused() {
        byte[] whole = file("DTSTART:20270501", "DTSTART:20270502");

        for (int length = 1; length < whole.length - 1; length++) {
            byte[] part = Arrays.copyOf(whole, length);
            assertThat(faultsOf(() -> holidays(part)))
                    .as("the first %d bytes", length)
                    .hasSize(1);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "Australian32Holidays,2027-01-26,2003-06-10",
        "Belgische32feestdagen,2005-07-11,2005-07-12",
        "EstoniaHolidays,2010-02-24,2010-02-25",
        "canada,2027-11-11,2027-11-12",
        "google_aus_holidays,2027-12-25,2027-12-24"
    })
    void readsPublishedCalendars(String name, LocalDate holiday, LocalDate workday) throws IOException {
        assertThat(holidays(Files.readAllBytes(TestData.path("holidays/" + name + ".ics"))))
                .contains(holiday)
                .doesNotContain(workday);
    }

    private static List<LocalDate> holidays(byte[] file) {
        return CalendarImport.holidays(file, ROSTER, "berlin", TODAY)
                .calendars()
                .get(0)
                .holidays();
    }

    private static Roster absences(byte[] file, Roster roster) {
        return CalendarImport.absences(file, roster, "ada", ZoneOffset.UTC, TODAY);
    }

    private static byte[] file(String... events) {
        return Stream.of(events)
                .map(event -> "BEGIN:VEVENT~" + event + "~END:VEVENT~")
                .collect(Collectors.joining("", "BEGIN:VCALENDAR~VERSION:2.0~", "END:VCALENDAR~"))
                .replace('~', '\n')
                .getBytes(UTF_8);
    }
}
