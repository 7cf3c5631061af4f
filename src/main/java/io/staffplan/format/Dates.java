package io.staffplan.format;

import io.staffplan.format.internal.text.Text;
import io.staffplan.model.PublicApi;
import io.staffplan.model.Shift;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.ZoneId;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Dates, hours and zones as people type them. Each reader throws a {@link BadValueException} rather than guess. */
@PublicApi
public final class Dates {
    private static final int LONGEST_TEXT = 100;
    private static final String DAY_FIX = "Write the year first, as in 2027-03-04.";
    private static final Pattern YEAR_FIRST = Pattern.compile("(\\d{4})([-/.]?)(\\d\\d?)\\2(\\d\\d?)");
    private static final Pattern YEAR_LAST = Pattern.compile("(\\d\\d?)([-/.]) ?(\\d\\d?)\\2 ?(\\d{4}|\\d\\d)");
    private static final Pattern DAY_THEN_NAME =
            Pattern.compile("(?<day>\\d\\d?)(?:st|nd|rd|th|\\.)?[ -](?<month>[a-z]{3,9})[.,]?[ -](?<year>\\d{4})");
    private static final Pattern NAME_THEN_DAY =
            Pattern.compile("(?<month>[a-z]{3,9})\\.? (?<day>\\d\\d?)(?:st|nd|rd|th)?,? (?<year>\\d{4})");
    private static final Pattern DAY_AND_TIME = Pattern.compile(
            "(.+?)[t ](\\d\\d?):(\\d\\d)(?::(\\d\\d)(?:[.,](\\d{1,9}))?)? ?([ap]m)? ?(z|utc|[-+][\\d:]+)?(?:\\[.+])?");
    private static final Pattern CLOCK = Pattern.compile("(\\d\\d?)(?:[:.](\\d\\d)(?::00)?)? ?([ap]m)?");

    private Dates() {}

    /** A day such as {@code 2027-03-04}, {@code 4.3.2027} or {@code 4 March 2027}. Refuses {@code 03/04/2027}. */
    public static LocalDate day(String text) {
        String typed = typed(text);
        Matcher timed = DAY_AND_TIME.matcher(typed);
        // Spreadsheets add midnight to a day.
        boolean midnight = timed.matches()
                && timed.group(7) == null
                && sinceMidnight(timed, text).isZero();
        return day(midnight ? timed.group(1) : typed, text);
    }

    /** A moment. Without an offset it is local to the zone, or refused if that is null. A bare day means its start. */
    public static Instant start(String text, @Nullable ZoneId zone) {
        return moment(text, zone, 0);
    }

    /** The same, but a bare day means its end. */
    public static Instant end(String text, @Nullable ZoneId zone) {
        return moment(text, zone, 1);
    }

    /** Hours such as {@code 09:00-13:00} or {@code 22:00-06:00}. */
    public static Shift shift(String text) {
        String[] ends = typed(text).split(" ?(?:-|to) ?", -1);
        if (ends.length != 2) {
            throw notHours(text);
        }
        boolean twelveHourEnd = ends[1].endsWith("m");
        Shift shift = new Shift(clock(ends[0], text), clock(ends[1], text));
        // "9:00-5:00" is more likely an office day than twenty hours; "09:00-05:00" is taken at its word.
        boolean mayMeanAfternoon = !twelveHourEnd
                && shift.opens().getHour() <= 12
                && !shift.closes().isAfter(shift.opens())
                && !ends[1].matches("24|\\d\\d:.*");
        if (ends[0].endsWith("m") != twelveHourEnd || mayMeanAfternoon) {
            throw new BadValueException(
                    text, "is ambiguous: it may end by day or by night", "Use the 24-hour clock, as in 09:00-17:00.");
        }
        return shift;
    }

    /** A zone such as {@code Europe/Berlin}, in any letter case. */
    public static ZoneId zone(String text) {
        String id = Text.tidy(text);
        try {
            return ZoneId.of(id);
        } catch (DateTimeException e) {
            return ZoneId.getAvailableZoneIds().stream()
                    .filter(id::equalsIgnoreCase)
                    .findFirst()
                    .map(ZoneId::of)
                    .orElseThrow(() ->
                            new BadValueException(text, "is not a time zone", "Use a name such as Europe/Berlin."));
        }
    }

    private static String typed(String text) {
        if (text.length() > LONGEST_TEXT) {
            throw new BadValueException(text, "is too long for a date or time", DAY_FIX);
        }
        return Text.tidy(text).toLowerCase(Locale.ROOT);
    }

    private static Instant moment(String text, @Nullable ZoneId zone, int daysAfterBareDay) {
        String typed = typed(text);
        Matcher timed = DAY_AND_TIME.matcher(typed);
        if (!timed.matches()) {
            return day(typed, text)
                    .plusDays(daysAfterBareDay)
                    .atStartOfDay(known(zone, text))
                    .toInstant();
        }
        LocalDateTime local = day(timed.group(1), text).atStartOfDay().plus(sinceMidnight(timed, text));
        String offset = timed.group(7);
        return local.atZone(offset == null ? known(zone, text) : zone(offset.toUpperCase(Locale.ROOT)))
                .toInstant();
    }

    private static ZoneId known(@Nullable ZoneId zone, String text) {
        if (zone == null) {
            throw new BadValueException(
                    text,
                    "is ambiguous: it has no offset, and the calendars are in different zones",
                    "Write one as in 2027-03-04T09:00+01:00, or give the problem a zone.");
        }
        return zone;
    }

    private static Duration sinceMidnight(Matcher timed, String text) {
        int hour = hourOf(timed.group(2), timed.group(6));
        int minute = Integer.parseInt(timed.group(3));
        int second = timed.group(4) == null ? 0 : Integer.parseInt(timed.group(4));
        long nanos = timed.group(5) == null ? 0 : Long.parseLong((timed.group(5) + "00000000").substring(0, 9));
        Duration time = Duration.ofSeconds(hour * 3600L + minute * 60L + second, nanos);
        if (hour < 0 || minute > 59 || second > 59 || time.compareTo(Duration.ofDays(1)) > 0) {
            throw new BadValueException(
                    text, "has a time that does not exist", "Write one as in 2027-03-04T09:00:00Z.");
        }
        return time;
    }

    /** Returns -1 for an hour that the 12-hour clock does not have. */
    private static int hourOf(String digits, @Nullable String half) {
        int hour = Integer.parseInt(digits);
        if (half == null) {
            return hour;
        }
        return hour > 12 ? -1 : hour % 12 + (half.equals("pm") ? 12 : 0);
    }

    private static LocalTime clock(String typed, String text) {
        Matcher clock = CLOCK.matcher(typed);
        if (clock.matches()) {
            int hour = hourOf(clock.group(1), clock.group(3));
            int minute = clock.group(2) == null ? 0 : Integer.parseInt(clock.group(2));
            if (hour >= 0 && minute < 60 && hour * 60 + minute <= 24 * 60) {
                return LocalTime.of(hour % 24, minute);
            }
        }
        throw notHours(text);
    }

    private static BadValueException notHours(String text) {
        return new BadValueException(text, "is not a span of hours", "Write one such as 09:00-17:00.");
    }

    private static LocalDate day(String typed, String text) {
        Matcher date = YEAR_FIRST.matcher(typed);
        if (date.matches() && typed.length() >= "yyyymmdd".length()) {
            return dayOf(date.group(1), Integer.parseInt(date.group(3)), Integer.parseInt(date.group(4)), text);
        }
        if (date.usePattern(YEAR_LAST).matches()) {
            return dayBeforeYear(date, text);
        }
        if (date.usePattern(DAY_THEN_NAME).matches()
                || date.usePattern(NAME_THEN_DAY).matches()) {
            for (Month month : Month.values()) {
                if (month.name().startsWith(date.group("month").toUpperCase(Locale.ROOT))) {
                    return dayOf(date.group("year"), month.getValue(), Integer.parseInt(date.group("day")), text);
                }
            }
        }
        throw new BadValueException(text, typed.isEmpty() ? "is empty" : "is not a date", DAY_FIX);
    }

    private static LocalDate dayBeforeYear(Matcher date, String text) {
        int first = Integer.parseInt(date.group(1));
        int second = Integer.parseInt(date.group(3));
        String year = date.group(4);
        if (year.length() == 2) {
            throw new BadValueException(text, "is ambiguous: its year has two digits", DAY_FIX);
        }
        // Where dots are written, the day comes first.
        if (date.group(2).equals(".") || first > 12 || first == second) {
            return dayOf(year, second, first, text);
        }
        if (second > 12) {
            return dayOf(year, first, second, text);
        }
        throw new BadValueException(
                text,
                "is ambiguous: the day or the month may come first",
                "Write " + dayOf(year, second, first, text) + " or " + dayOf(year, first, second, text) + ".");
    }

    private static LocalDate dayOf(String year, int month, int day, String text) {
        try {
            return LocalDate.of(Integer.parseInt(year), month, day);
        } catch (DateTimeException e) {
            throw new BadValueException(text, "is not a day of the calendar", "Check the month and the day.");
        }
    }
}
