/**
 * Plans that stand up to delays: {@link io.staffplan.robust.Buffers} measures and spreads buffers, and
 * {@link io.staffplan.robust.CarryOver} mends a plan after a change.
 */
@NullMarked
package io.staffplan.robust;

import org.jspecify.annotations.NullMarked;
