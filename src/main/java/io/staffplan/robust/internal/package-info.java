/** A plan as arrays over an instance: its times, the order behind them, and the times that this order allows. */
@NullMarked
package io.staffplan.robust.internal;

import org.jspecify.annotations.NullMarked;
