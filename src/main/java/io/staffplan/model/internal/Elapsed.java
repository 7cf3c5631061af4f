package io.staffplan.model.internal;

import java.time.Duration;

/** Elapsed time for people to read. */
public final class Elapsed {
    private Elapsed() {}

    /** Days of 24 hours, hours and minutes, such as {@code 2d 4h}. */
    public static String inWords(long minutes) {
        Duration time = Duration.ofMinutes(minutes);
        String words = part(time.toDays(), "d") + part(time.toHoursPart(), "h") + part(time.toMinutesPart(), "m");
        return words.isEmpty() ? "0m" : words.strip();
    }

    private static String part(long amount, String unit) {
        return amount == 0 ? "" : amount + unit + " ";
    }
}
