package io.staffplan.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.staffplan.model.WorkRange;
import java.time.Duration;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DurationsTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "3d|1440|4320",
                "1.5 h|90|90",
                "1,5h|90|90",
                "2d 4h|1200|3120",
                "2d4h30m|1230|3150",
                "PT8H|480|480",
                "P1DT2H|600|1560",
                "1 Week|2400|10080",
                "2 days and 1 hour|1020|2940",
                "90 min.|90|90",
                "0|0|0",
                "0.33h|19|19",
                "2\u00A0h|120|120"
            })
    void readsWhatPeopleType(String text, int work, int elapsed) {
        assertThat(Durations.work(text)).isEqualTo(work);
        assertThat(Durations.elapsed(text)).isEqualTo(elapsed);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "8|has no unit",
                "-2h|is negative",
                "soon|is not a duration",
                "P1M|is not a duration",
                "PT|is not a duration",
                "2d 3d|is not a duration",
                "2-3d|is not a duration",
                "1h30|is not a duration",
                "1,500h|is ambiguous",
                "99999999999999999999d|is too long",
                "' '|is empty"
            })
    void namesWhyItRefuses(String text, String reason) {
        assertThatThrownBy(() -> Durations.work(text))
                .isInstanceOf(BadValueException.class)
                .hasMessageContaining(reason);
    }

    @Test
    void readsThreePointsInRisingOrderOnly() {
        assertThat(Durations.estimate("2d .. 3d .. 8d"))
                .isEqualTo(new Durations.Estimate(1440, new WorkRange(960, 3840)));
        assertThatThrownBy(() -> Durations.estimate("3d..2d..8d")).hasMessageContaining("rising order");
        assertThatThrownBy(() -> Durations.estimate("2d..3d")).hasMessageContaining("three points");
    }

    @Test
    void aTimeLimitKeepsMillisecondsAndDefaultsToSeconds() {
        assertThat(Stream.of("10", "0.5s", "250ms", "2m")
                        .map(Durations::timeLimit)
                        .map(Duration::toMillis))
                .containsExactly(10_000L, 500L, 250L, 120_000L);
    }

    @Test
    void whatIsWrittenReadsBack() {
        for (int minutes = 0; minutes <= 3000; minutes += 15) {
            assertThat(Durations.work(Durations.ofWork(minutes))).isEqualTo(minutes);
            assertThat(Durations.work(Durations.workInWords(minutes))).isEqualTo(minutes);
            assertThat(Durations.elapsed(Durations.ofElapsed(minutes))).isEqualTo(minutes);
        }
    }
}
