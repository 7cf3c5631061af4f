package io.staffplan.format.internal.calendar;

import io.staffplan.format.BadValueException;
import io.staffplan.format.Durations;
import io.staffplan.format.internal.text.Text;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import net.fortuna.ical4j.model.Recur;

/** Expands events by their RRULE, RDATE, EXDATE and RECURRENCE-ID. */
final class Occurrences {
    static final int MOST = 20_000;

    private static final int LONGEST_EVENT_DAYS = 10 * 366;
    private static final Pattern UNTIL = Pattern.compile(";UNTIL=([^;]*)");
    private static final Pattern WITHIN_A_DAY =
            Pattern.compile("FREQ=(HOUR|MINUTE|SECOND)LY|BY(HOUR|MINUTE|SECOND)=\\d+,");

    private final Map<String, List<Event.Property>> movedByUid = new HashMap<>();
    private final LocalDateTime horizon;
    private final ZoneId zone;
    private int count;

    /** From a local time to a later one, which is excluded. */
    record Span(LocalDateTime from, LocalDateTime to) {
        boolean isWholeDays() {
            return from.toLocalTime().equals(LocalTime.MIDNIGHT)
                    && to.toLocalTime().equals(LocalTime.MIDNIGHT);
        }
    }

    /** Rules are followed as far as the horizon, and times are given in the zone. */
    Occurrences(List<Event> events, LocalDate horizon, ZoneId zone) {
        this.horizon = horizon.atStartOfDay();
        this.zone = zone;
        for (Event event : events) {
            event.first("RECURRENCE-ID")
                    .ifPresent(moved -> movedByUid
                            .computeIfAbsent(event.text("UID"), uid -> new ArrayList<>())
                            .add(moved));
        }
    }

    /** Throws a {@link BadValueException} for an event that cannot be read. */
    List<Span> of(Event event) {
        if (event.text("STATUS").equalsIgnoreCase("CANCELLED")) {
            return List.of();
        }
        Stamp start = Stamp.of(event.first("DTSTART")
                .orElseThrow(() -> new BadValueException("", "has no DTSTART", "Give it a date, or remove it.")));
        Duration length = lengthOf(event, start);
        Set<LocalDateTime> starts = new TreeSet<>(List.of(start.local()));
        event.all("RRULE").forEach(rule -> starts.addAll(expand(rule.value(), start)));
        stampsOf(event.all("RDATE"))
                .forEach(date -> starts.add(
                        date.isDay() ? date.local().with(start.local().toLocalTime()) : date.onClockOf(start)));
        stampsOf(Stream.concat(event.all("EXDATE"), movedFrom(event))).forEach(gap -> remove(gap, start, starts));
        count += starts.size() * (int) Math.max(1, length.toDays());
        if (count > MOST) {
            throw Text.refusal(
                    Event.SUBJECT, "has more than " + MOST + " days of events", "Export fewer events or years.");
        }
        return starts.stream().map(from -> spanOf(start.at(from), length)).toList();
    }

    private Stream<Event.Property> movedFrom(Event event) {
        boolean isSeries = event.first("RECURRENCE-ID").isEmpty();
        return isSeries ? movedByUid.getOrDefault(event.text("UID"), List.of()).stream() : Stream.of();
    }

    private static void remove(Stamp gap, Stamp start, Set<LocalDateTime> starts) {
        if (start.isDay()) {
            starts.remove(gap.local().with(LocalTime.MIDNIGHT));
        } else {
            starts.remove(gap.isDay() ? gap.local().with(start.local().toLocalTime()) : gap.onClockOf(start));
        }
    }

    /** Some programs write a whole day as midnight to midnight in their own zone. It is that day wherever it is read. */
    private Span spanOf(Stamp start, Duration length) {
        Span written = new Span(start.local(), start.local().plus(length));
        return written.isWholeDays()
                ? written
                : new Span(start.in(zone), start.at(written.to()).in(zone));
    }

    private static Duration lengthOf(Event event, Stamp start) {
        Duration length = event.first("DTEND")
                .map(end -> Duration.between(start.local(), Stamp.of(end).onClockOf(start)))
                .or(() -> event.first("DURATION").map(duration -> durationOf(duration.value())))
                .orElse(Duration.ZERO);
        if (length.isNegative() || length.toDays() > LONGEST_EVENT_DAYS) {
            throw new BadValueException(
                    event.text("DTEND") + event.text("DURATION"),
                    length.isNegative() ? "is before its start" : "is more than ten years after its start",
                    "Correct the event's end.");
        }
        if (length.isZero() && start.isDay()) {
            return Duration.ofDays(1);
        }
        // An end at 23:59 means the end of that day.
        LocalDateTime end = start.local().plus(length);
        boolean lastMinute = end.getHour() == 23 && end.getMinute() == 59;
        return lastMinute ? length.plusSeconds(60L - end.getSecond()) : length;
    }

    private static Duration durationOf(String text) {
        return Duration.ofMinutes(Durations.elapsed(text.replaceFirst("^\\+", "")));
    }

    private static Stream<Stamp> stampsOf(Stream<Event.Property> lists) {
        return lists.flatMap(list -> Stream.of(list.value().split(",", -1)).map(text -> Stamp.of(text, list.zone())));
    }

    /** The rule runs on the event's own clock. UNTIL is applied here, since files give it in any of three forms. */
    private List<LocalDateTime> expand(String text, Stamp start) {
        String rule = ";" + text.toUpperCase(Locale.ROOT);
        if (WITHIN_A_DAY.matcher(rule).find()) {
            throw new BadValueException(text, "repeats within a day", "Use a daily or longer rule.");
        }
        Matcher until = UNTIL.matcher(rule);
        LocalDateTime last = until.find() ? lastStart(Stamp.of(until.group(1), null), start) : horizon;
        try {
            return new Recur<LocalDateTime>(until.replaceAll("").substring(1))
                    .getDates(start.local(), start.local(), last.isBefore(horizon) ? last : horizon, MOST + 1);
        } catch (IllegalArgumentException | IndexOutOfBoundsException | DateTimeException | ArithmeticException e) {
            throw new BadValueException(text, "is not a valid recurrence rule", "Write one such as FREQ=YEARLY.");
        }
    }

    private static LocalDateTime lastStart(Stamp until, Stamp start) {
        return until.isDay() ? until.local().with(LocalTime.MAX) : until.onClockOf(start);
    }
}
