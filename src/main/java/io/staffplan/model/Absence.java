package io.staffplan.model;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * Days on which a person is away, both ends included.
 *
 * @param hours the local hours missed on each of those days, or null for the whole day
 */
@PublicApi
public record Absence(
        LocalDate from, LocalDate to, @Nullable Shift hours) {
    public Absence(LocalDate from, LocalDate to) {
        this(from, to, null);
    }

    public boolean covers(LocalDate day) {
        return !day.isBefore(from) && !day.isAfter(to);
    }
}
