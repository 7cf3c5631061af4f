/** Steepest descent for the job shop. */
@NullMarked
package io.staffplan.solve.internal.descent;

import org.jspecify.annotations.NullMarked;
