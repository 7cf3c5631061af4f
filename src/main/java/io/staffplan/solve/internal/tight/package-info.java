/** What {@code auto} does for shops whose tasks cannot simply be shifted: maximum lags, hard dates, and earliness. */
@NullMarked
package io.staffplan.solve.internal.tight;

import org.jspecify.annotations.NullMarked;
