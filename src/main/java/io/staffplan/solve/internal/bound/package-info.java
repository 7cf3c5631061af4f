/** Lower bounds that hold for every plan of a problem. */
@NullMarked
package io.staffplan.solve.internal.bound;

import org.jspecify.annotations.NullMarked;
