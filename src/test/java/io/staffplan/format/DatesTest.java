package io.staffplan.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.ZoneId;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DatesTest {
    private static final ZoneId BERLIN = ZoneId.of("Europe/Berlin");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2027-03-25",
                "2027/3/25",
                "20270325",
                "25.3.2027",
                "25/03/2027",
                "3/25/2027",
                "25 Mar 2027",
                "25-MAR-2027",
                "March 25th, 2027",
                "2027-03-25 00:00:00"
            })
    void readsADayThatCanMeanOneThing(String text) {
        assertThat(Dates.day(text)).isEqualTo("2027-03-25");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "03/04/2027|Write 2027-04-03 or 2027-03-04",
                "25.03.27|two digits",
                "2027-02-30|not a day of the calendar",
                "46471|not a date",
                "2027-03-25 09:00|not a date"
            })
    void namesWhyItRefusesADay(String text, String words) {
        assertThatThrownBy(() -> Dates.day(text))
                .isInstanceOf(BadValueException.class)
                .hasMessageContaining(words);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2027-07-01T13:00:00Z",
                "2027-07-01T15:00+02:00",
                "2027-07-01T15:00:00.000+0200",
                "2027-07-01 15:00",
                "1.7.2027 3:00 PM",
                "2027-07-01T15:00+02:00[Europe/Berlin]"
            })
    void readsAMomentByItsOffsetOrElseInTheZone(String text) {
        assertThat(Dates.start(text, BERLIN)).isEqualTo("2027-07-01T13:00:00Z");
    }

    @Test
    void aBareDayStartsAndEndsOnTheLocalClock() {
        assertThat(Dates.start("2027-03-28", BERLIN)).isEqualTo("2027-03-27T23:00:00Z");
        assertThat(Dates.end("2027-03-28", BERLIN)).isEqualTo("2027-03-28T22:00:00Z");
    }

    @ParameterizedTest
    @CsvSource({
        "9:00 – 17:00,09:00-17:00",
        "9-17,09:00-17:00",
        "9am-5:30pm,09:00-17:30",
        "22:00-06:00,22:00-06:00",
        "00:00-24:00,00:00-24:00"
    })
    void readsHours(String text, String hours) {
        assertThat(Dates.shift(text)).hasToString(hours);
    }

    @ParameterizedTest
    @ValueSource(strings = {"9-5", "9:00-5:00", "1-5pm"})
    void refusesHoursThatMayBeOnTheTwelveHourClock(String text) {
        assertThatThrownBy(() -> Dates.shift(text)).hasMessageContaining("ambiguous");
    }
}
