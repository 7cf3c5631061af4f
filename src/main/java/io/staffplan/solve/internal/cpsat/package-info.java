/** The whole problem format as a model for OR-Tools' CP-SAT. No other package may use that optional library. */
@NullMarked
package io.staffplan.solve.internal.cpsat;

import org.jspecify.annotations.NullMarked;
