package io.staffplan.format.internal.export;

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
import java.util.List;
import java.util.Locale;

/** Maps time to pixels, and chooses the ticks. */
record TimeAxis(Instant from, Instant to, double left, double right) {
    private static final int MOST_TICKS = 16;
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

    record Tick(double x, String label) {}

    private record Step(int count, ChronoUnit unit, String pattern) {}

    /** A time beyond the axis is put at its edge. */
    double x(Instant time) {
        double share = (double) Duration.between(from, time).toMinutes() / minutes();
        return left + Math.max(0, Math.min(1, share)) * (right - left);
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
            if (!tick.toInstant().isBefore(from)) {
                ticks.add(new Tick(x(tick.toInstant()), label.format(tick)));
            }
        }
    }
}
