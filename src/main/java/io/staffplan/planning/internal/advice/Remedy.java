package io.staffplan.planning.internal.advice;

import java.time.Instant;

/**
 * Something that would make a project end sooner.
 *
 * @param minutesGained in elapsed time
 * @param othersDelayedMinutes the lateness that it adds to other projects, in all
 */
public record Remedy(String description, long minutesGained, Instant end, boolean onTime, long othersDelayedMinutes) {}
