/** Solvers: a problem and limits in, a checked plan out. Start at {@link io.staffplan.solve.Solvers}. */
@NullMarked
package io.staffplan.solve;

import org.jspecify.annotations.NullMarked;
