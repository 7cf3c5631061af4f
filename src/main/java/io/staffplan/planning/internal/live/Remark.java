package io.staffplan.planning.internal.live;

import org.jspecify.annotations.Nullable;

/**
 * A sentence about the plan: a cause of a version, or a warning.
 *
 * @param project the project that it speaks of, whose readers alone may see it; null if it speaks of none
 */
public record Remark(@Nullable String project, String text) {}
