package io.staffplan.format;

import io.staffplan.format.internal.text.Text;
import io.staffplan.format.internal.text.Values;
import io.staffplan.model.PublicApi;
import io.staffplan.model.WorkRange;
import io.staffplan.model.internal.Elapsed;
import io.staffplan.model.internal.ProblemValidation;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Durations as people type them: {@code 3d}, {@code 1.5 h}, {@code 2 days 4 hours}, {@code PT8H}. Parts of a minute are
 * dropped. Each reader throws a {@link BadValueException} for text that is unreadable, negative or too long.
 */
@PublicApi
public final class Durations {
    private static final int HOUR = 60;
    private static final int MILLIS_A_MINUTE = 60_000;
    private static final int LONGEST_TEXT = 100;
    private static final Scale WORK = new Scale(8 * HOUR, 5, "3d, 1.5h or 2d 4h");
    private static final Scale ELAPSED = new Scale(24 * HOUR, 7, "3d, 1.5h or 2d 4h");
    private static final Scale LIMIT = new Scale(24 * HOUR, 7, "10s, 500ms or 2m");

    private static final String NUMBER = "(\\d+(?:[.,]\\d+)?|[.,]\\d+)";
    private static final Pattern PART = Pattern.compile(NUMBER + "\\s*([a-z]+)\\.?(?:,?\\s+(?:and\\s+)?(?=.))?");
    private static final Pattern ISO =
            Pattern.compile("p(?:#w)?(?:#d)?(?:t(?:#h)?(?:#m)?(?:#s)?)?(?<![pt])".replace("#", NUMBER));
    private static final List<String> ISO_UNITS = List.of("w", "d", "h", "m", "s");

    private Durations() {}

    private record Scale(int minutesADay, int daysAWeek, String examples) {}

    /**
     * An estimate of work, in minutes.
     *
     * @param range the outer points, if it has three
     */
    public record Estimate(int likeliest, @Nullable WorkRange range) {}

    /** Minutes of work: a day is 8 hours, and a week 5 days. */
    public static int work(String text) {
        return (int) (millis(text, WORK) / MILLIS_A_MINUTE);
    }

    /** Elapsed minutes: a day is 24 hours, and a week 7 days. */
    public static int elapsed(String text) {
        return (int) (millis(text, ELAPSED) / MILLIS_A_MINUTE);
    }

    /** One duration of work, or the least, the likeliest and the most, as in {@code 2d..3d..8d}. */
    public static Estimate estimate(String text) {
        if (!text.contains("..") && !text.contains("…")) {
            return new Estimate(work(text), null);
        }
        String[] points = text.split("\\.{2,3}|…", -1);
        String fix = "Write the least, the likeliest and the most work, as in 2d..3d..8d.";
        if (points.length != 3) {
            throw new BadValueException(text, "does not have three points", fix);
        }
        WorkRange range = new WorkRange(work(points[0]), work(points[2]));
        int likeliest = work(points[1]);
        if (range.least() > likeliest || likeliest > range.most()) {
            throw new BadValueException(text, "is not in rising order", fix);
        }
        return new Estimate(likeliest, range);
    }

    /** A limit on running time, to the millisecond. A bare number is seconds. */
    public static Duration timeLimit(String text) {
        return Duration.ofMillis(millis(text.strip().matches(NUMBER) ? text + "s" : text, LIMIT));
    }

    /** Work in the largest unit that holds it exactly, such as {@code 2d} or {@code 90m}. */
    public static String ofWork(int minutes) {
        return inOneUnit(minutes, WORK);
    }

    public static String ofElapsed(int minutes) {
        return inOneUnit(minutes, ELAPSED);
    }

    public static String ofEstimate(int likeliest, @Nullable WorkRange range) {
        return range == null
                ? ofWork(likeliest)
                : String.join("..", ofWork(range.least()), ofWork(likeliest), ofWork(range.most()));
    }

    /** Work for people to read, such as {@code 2d 4h 30m}. */
    public static String workInWords(int minutes) {
        int days = minutes / WORK.minutesADay();
        int rest = minutes % WORK.minutesADay();
        if (days == 0) {
            return Elapsed.inWords(rest);
        }
        return rest == 0 ? days + "d" : days + "d " + Elapsed.inWords(rest);
    }

    private static String inOneUnit(int minutes, Scale scale) {
        if (minutes == 0 || minutes % HOUR != 0) {
            return minutes + "m";
        }
        return minutes % scale.minutesADay() == 0 ? minutes / scale.minutesADay() + "d" : minutes / HOUR + "h";
    }

    private static long millis(String text, Scale scale) {
        String typed = Text.tidy(text).toLowerCase(Locale.ROOT);
        if (typed.equals("0")) {
            return 0;
        }
        if (typed.isEmpty() || typed.length() > LONGEST_TEXT) {
            throw unreadable(text, scale);
        }
        if (typed.startsWith("-") || typed.startsWith("pt-") || typed.startsWith("p-")) {
            throw new BadValueException(text, "is negative", "Use a duration of zero or more.");
        }
        BigDecimal millis = typed.startsWith("p") ? sumOfIso(typed, text, scale) : sumOfParts(typed, text, scale);
        if (millis.doubleValue() > (double) ProblemValidation.LONGEST_DURATION * MILLIS_A_MINUTE) {
            throw new BadValueException(
                    text, "is too long", "Use at most " + inOneUnit(ProblemValidation.LONGEST_DURATION, scale) + ".");
        }
        return millis.longValue();
    }

    private static BigDecimal sumOfIso(String typed, String text, Scale scale) {
        Matcher iso = ISO.matcher(typed);
        if (!iso.matches()) {
            throw unreadable(text, scale);
        }
        BigDecimal sum = BigDecimal.ZERO;
        for (int unit = 0; unit < ISO_UNITS.size(); unit++) {
            String amount = iso.group(unit + 1);
            if (amount != null) {
                sum = sum.add(
                        Values.decimal(amount).multiply(BigDecimal.valueOf(millisOf(ISO_UNITS.get(unit), scale))));
            }
        }
        return sum;
    }

    private static BigDecimal sumOfParts(String typed, String text, Scale scale) {
        Matcher part = PART.matcher(typed);
        BigDecimal sum = BigDecimal.ZERO;
        long lastUnit = Long.MAX_VALUE;
        for (int at = 0; at < typed.length(); at = part.end()) {
            long unit = part.region(at, typed.length()).lookingAt() ? millisOf(part.group(2), scale) : 0;
            // Units must fall, so that "2d 3d" is not taken for a sum.
            if (unit == 0 || unit >= lastUnit) {
                throw unreadable(text, scale);
            }
            sum = sum.add(Values.decimal(part.group(1)).multiply(BigDecimal.valueOf(unit)));
            lastUnit = unit;
        }
        return sum;
    }

    /** Returns 0 for an unknown unit. */
    private static long millisOf(String unit, Scale scale) {
        long minute = MILLIS_A_MINUTE;
        return switch (unit) {
            case "ms" -> scale.equals(LIMIT) ? 1 : 0;
            case "s", "sec", "secs", "second", "seconds" -> 1000;
            case "m", "min", "mins", "minute", "minutes" -> minute;
            case "h", "hr", "hrs", "hour", "hours" -> minute * HOUR;
            case "d", "day", "days" -> minute * scale.minutesADay();
            case "w", "wk", "wks", "week", "weeks" -> minute * scale.minutesADay() * scale.daysAWeek();
            default -> 0;
        };
    }

    private static BadValueException unreadable(String text, Scale scale) {
        String reason =
                text.isBlank() ? "is empty" : text.strip().matches(NUMBER) ? "has no unit" : "is not a duration";
        return new BadValueException(text, reason, "Write one such as " + scale.examples() + ".");
    }
}
