package io.staffplan.model;

import java.time.Instant;

/**
 * Work that is under way with the task's pinned assignee.
 *
 * @param remaining that person's own working minutes from the problem's start; their speed is already counted in
 */
@PublicApi
public record Progress(Instant startedAt, int remaining) {}
