package io.staffplan.format.internal.export;

import io.staffplan.model.Person;
import io.staffplan.model.internal.Timeline;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** Maps time to pixels, and chooses the ticks. Time in which nobody works is squeezed, which leaves room for the work. */
final class TimeAxis {
    private static final int MOST_TICKS = 16;
    private static final int TICK_WIDTH = 68;
    private static final double IDLE_WEIGHT = 0.04;
    private static final List<Step> STEPS = List.of(
            new Step(1, ChronoUnit.HOURS, "EEE HH:mm"),
            new Step(3, ChronoUnit.HOURS, "EEE HH:mm"),
            new Step(6, ChronoUnit.HOURS, "EEE HH:mm"),
            new Step(1, ChronoUnit.DAYS, "EEE d MMM"),
            new Step(1, ChronoUnit.WEEKS, "EEE d MMM"),
            new Step(2, ChronoUnit.WEEKS, "d MMM"),
            new Step(1, ChronoUnit.MONTHS, "MMM yyyy"),
            new Step(3, ChronoUnit.MONTHS, "MMM yyyy"),
            new Step(1, ChronoUnit.YEARS, "yyyy"));
    private static final Step LONGEST_STEP = new Step(5, ChronoUnit.YEARS, "yyyy");

    private final Instant from;
    private final Instant to;
    private final TreeMap<Long, Stretch> stretches = new TreeMap<>();

    private record Stretch(double x, double pixelsAMinute) {}

    record Tick(double x, String label) {}

    private record Step(int count, ChronoUnit unit, String pattern) {}

    /** Spans the given pixels, from the problem's start to the given time. */
    TimeAxis(Timeline timeline, List<Person> people, Instant to, double left, double right) {
        this.from = timeline.instant(0);
        this.to = to;
        int end = (int) minutes();
        BitSet worked = new BitSet();
        people.stream().map(timeline::workingTime).distinct().forEach(hours -> {
            for (int on = hours.nextWorking(0); on < end; on = hours.nextWorking(Math.min(end, hours.nextBreak(on)))) {
                worked.set(on, Math.min(end, hours.nextBreak(on)));
            }
        });
        double length = worked.cardinality() + IDLE_WEIGHT * (end - worked.cardinality());
        double x = left;
        for (int minute = 0; minute < end; ) {
            boolean isWorked = worked.get(minute);
            int next = isWorked ? worked.nextClearBit(minute) : worked.nextSetBit(minute);
            next = next < 0 ? end : next;
            double pixelsAMinute = (right - left) / length * (isWorked ? 1 : IDLE_WEIGHT);
            stretches.put((long) minute, new Stretch(x, pixelsAMinute));
            x += (next - minute) * pixelsAMinute;
            minute = next;
        }
    }

    /** A time beyond the axis is put at its edge. */
    double x(Instant time) {
        long minute =
                Math.max(0, Math.min(minutes(), Duration.between(from, time).toMinutes()));
        Map.Entry<Long, Stretch> stretch = Objects.requireNonNull(stretches.floorEntry(minute));
        return stretch.getValue().x()
                + (minute - stretch.getKey()) * stretch.getValue().pixelsAMinute();
    }

    Instant from() {
        return from;
    }

    Instant to() {
        return to;
    }

    long minutes() {
        return Math.max(1, Duration.between(from, to).toMinutes());
    }

    List<Tick> unitTicks() {
        long step = 1;
        for (int i = 0; minutes() / step > MOST_TICKS; i++) {
            step = i % 3 == 1 ? step * 5 / 2 : step * 2;
        }
        List<Tick> ticks = new ArrayList<>();
        for (long unit = 0; unit <= minutes(); unit += step) {
            ticks.add(new Tick(x(from.plus(Duration.ofMinutes(unit))), String.valueOf(unit)));
        }
        return ticks;
    }

    /** Ticks on the local clock and calendar, so they stay true across a clock change. */
    List<Tick> dateTicks(ZoneId zone) {
        Step step = STEPS.stream()
                .filter(each -> minutes() <= each.unit().getDuration().toMinutes() * each.count() * MOST_TICKS)
                .findFirst()
                .orElse(LONGEST_STEP);
        LocalDate day = LocalDate.ofInstant(from, zone);
        LocalDate first = switch (step.unit()) {
            case WEEKS -> day.with(DayOfWeek.MONDAY);
            case MONTHS, YEARS -> day.withDayOfYear(1);
            default -> day;
        };
        DateTimeFormatter label = DateTimeFormatter.ofPattern(step.pattern(), Locale.ENGLISH);
        List<Tick> ticks = new ArrayList<>();
        for (LocalDateTime local = first.atStartOfDay(); ; local = local.plus(step.count(), step.unit())) {
            ZonedDateTime tick = local.atZone(zone);
            if (tick.toInstant().isAfter(to)) {
                return ticks;
            }
            // Of ticks that crowd together in idle time, or before the axis begins, the last is kept.
            double x = x(tick.toInstant());
            ticks.removeIf(earlier -> x - earlier.x() < TICK_WIDTH);
            if (!tick.toInstant().isBefore(from) || step.unit() == ChronoUnit.DAYS) {
                ticks.add(new Tick(x, label.format(tick)));
            }
        }
    }
}
