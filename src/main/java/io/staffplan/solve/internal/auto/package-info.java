/** The default solver, which picks the method that suits the shape of a problem. */
@NullMarked
package io.staffplan.solve.internal.auto;

import org.jspecify.annotations.NullMarked;
