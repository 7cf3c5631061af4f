package io.staffplan.model;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;

/** Local hours within a day. A shift that does not close after it opens runs into the next day. */
@PublicApi
public record Shift(LocalTime opens, LocalTime closes) {
    public static final Shift WHOLE_DAY = new Shift(LocalTime.MIDNIGHT, LocalTime.MIDNIGHT);

    public Instant opensOn(LocalDate day, ZoneId zone) {
        return day.atTime(opens).atZone(zone).toInstant();
    }

    /** The end of the shift that opens on the given day. */
    public Instant closesAfter(LocalDate day, ZoneId zone) {
        return day.plusDays(closes.isAfter(opens) ? 0 : 1)
                .atTime(closes)
                .atZone(zone)
                .toInstant();
    }

    @Override
    public String toString() {
        return opens + "-" + (closes.equals(LocalTime.MIDNIGHT) ? "24:00" : closes);
    }
}
