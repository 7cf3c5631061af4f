/**
 * The propagation kernel of the constraint searches: start times with bounds, lags between them, choices between two
 * lags, and a cost. A {@code Shop} is shared; everything else belongs to one thread.
 */
@NullMarked
package io.staffplan.solve.internal.propagation;

import org.jspecify.annotations.NullMarked;
