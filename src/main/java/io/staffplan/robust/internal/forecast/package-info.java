/** Plays a plan out many times, with chance deciding durations, branches and arrivals. */
@NullMarked
package io.staffplan.robust.internal.forecast;

import org.jspecify.annotations.NullMarked;
