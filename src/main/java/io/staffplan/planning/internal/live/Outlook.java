package io.staffplan.planning.internal.live;

import java.time.Instant;

/**
 * When a project is likely to end, as its variables say it.
 *
 * @param onTimeChance from 0 to 1
 */
public record Outlook(Instant p50, Instant p80, Instant p95, double onTimeChance) {}
