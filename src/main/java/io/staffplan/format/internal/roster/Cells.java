package io.staffplan.format.internal.roster;

import io.staffplan.format.BadValueException;
import io.staffplan.format.Dates;
import io.staffplan.format.internal.text.Text;
import io.staffplan.format.internal.text.Values;
import io.staffplan.model.Absence;
import io.staffplan.model.Shift;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the cells that hold more than one plain value. Each reader throws a {@link BadValueException}. */
final class Cells {
    private static final Pattern BETWEEN_SKILLS = Pattern.compile("[;|\\r\\n]|(?<!\\d),|,(?!\\d)");
    private static final Pattern SKILL_AND_SPEED =
            Pattern.compile("([^:=]+?) ?(?:[:=](.*)|\\(([\\d.,% ]+)\\)| (\\d*[.,]\\d+|\\d+ ?%))");
    private static final Pattern BETWEEN_ABSENCES = Pattern.compile("[;|\\r\\n]|,(?! ?\\d{4}(?![-/.]\\d))");
    private static final Pattern DAYS_AND_HOURS = Pattern.compile("(.+) (\\d\\d?:\\d\\d ?- ?\\d\\d?:\\d\\d)");
    private static final Pattern WEEKDAYS = Pattern.compile("([a-z]{2,9})(?: ?- ?([a-z]{2,9}))?");
    private static final Pattern WEEKDAYS_THEN_HOURS = Pattern.compile("([a-z][-a-z, ]*?):? (\\d.*)");
    private static final Pattern CURRENCY = Pattern.compile("\\p{Sc}|\\b(?:EUR|USD|GBP|CHF)\\b");

    private Cells() {}

    /** Such as {@code backend, qa: 0.5}. */
    static Map<String, Double> skills(String text) {
        Map<String, Double> skills = new LinkedHashMap<>();
        for (String entry : entries(BETWEEN_SKILLS, text)) {
            Matcher given = SKILL_AND_SPEED.matcher(entry);
            boolean hasSpeed = given.matches();
            double speed = hasSpeed ? speed(entry.substring(given.end(1)).replaceAll("[:=()]", "")) : 1;
            if (skills.put(hasSpeed ? given.group(1).strip() : entry, speed) != null) {
                throw new BadValueException(text, "names a skill twice", "Give each skill once.");
            }
        }
        return skills;
    }

    /** A cell of a column for one skill: a speed, a tick, or 0 for a person without it. */
    static double mark(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "x", "y", "yes", "true", "✓" -> 1;
            case "", "-", "n", "no", "false" -> 0;
            default -> speed(text);
        };
    }

    static double money(String text, boolean pointMayGroup) {
        return Values.decimal(CURRENCY.matcher(text).replaceAll(""), pointMayGroup)
                .doubleValue();
    }

    /** Such as {@code 2027-03-08..2027-03-12; 2027-04-01 09:00-12:00}. */
    static List<Absence> absences(String text) {
        List<Absence> absences = new ArrayList<>();
        for (String entry :
                entries(BETWEEN_ABSENCES, text.replaceAll("[\\u2013\\u2014](?=\\d{4}|\\d\\d?[./])", ".."))) {
            Matcher partDay = DAYS_AND_HOURS.matcher(Text.tidy(entry));
            boolean hasHours = partDay.matches();
            String[] days = (hasHours ? partDay.group(1) : Text.tidy(entry)).split("(?i)\\.{2,3}|…| - | to ", 2);
            Shift hours = hasHours ? Dates.shift(partDay.group(2)) : null;
            if (hours != null && !hours.closes().isAfter(hours.opens()) && !entry.endsWith("24:00")) {
                throw new BadValueException(
                        entry,
                        "is ambiguous: it may be hours that run overnight, or a time with an offset",
                        "Give local hours, and split them at 24:00.");
            }
            absences.add(new Absence(Dates.day(days[0]), Dates.day(days[days.length - 1]), hours));
        }
        return absences;
    }

    /** Such as {@code Mon-Thu 09:00-13:00, 14:00-18:00; Fri 09:00-13:00}. */
    static Map<DayOfWeek, List<Shift>> week(String text) {
        Map<DayOfWeek, List<Shift>> week = new EnumMap<>(DayOfWeek.class);
        for (String entry :
                entries(Pattern.compile("[;|\\r\\n]"), Text.tidy(text).toLowerCase(Locale.ROOT))) {
            Matcher parts = WEEKDAYS_THEN_HOURS.matcher(entry);
            if (!parts.matches()) {
                throw notAWeek(text);
            }
            List<Shift> shifts = Stream.of(parts.group(2).split(",|(?<=\\d) (?=\\d)", -1))
                    .map(Dates::shift)
                    .toList();
            for (String days : entries(Pattern.compile(","), parts.group(1))) {
                weekdays(days, text)
                        .forEach(day -> week.computeIfAbsent(day, none -> new ArrayList<>())
                                .addAll(shifts));
            }
        }
        return week;
    }

    private static List<DayOfWeek> weekdays(String range, String text) {
        Matcher ends = WEEKDAYS.matcher(range);
        if (!ends.matches()) {
            throw notAWeek(text);
        }
        DayOfWeek first = weekday(ends.group(1), text);
        DayOfWeek last = ends.group(2) == null ? first : weekday(ends.group(2), text);
        return IntStream.rangeClosed(0, Math.floorMod(last.getValue() - first.getValue(), 7))
                .mapToObj(first::plus)
                .toList();
    }

    private static DayOfWeek weekday(String name, String text) {
        return Stream.of(DayOfWeek.values())
                .filter(day -> day.name().startsWith(name.toUpperCase(Locale.ROOT)))
                .findFirst()
                .orElseThrow(() -> notAWeek(text));
    }

    private static BadValueException notAWeek(String text) {
        return new BadValueException(
                text, "is not a working week", "Write one such as Mon-Thu 09:00-17:00; Fri 09:00-13:00.");
    }

    private static double speed(String text) {
        return text.endsWith("%") ? Values.share(text) : Values.decimal(text).doubleValue();
    }

    private static List<String> entries(Pattern separator, String text) {
        return separator
                .splitAsStream(text)
                .map(String::strip)
                .filter(entry -> !entry.isEmpty())
                .toList();
    }
}
