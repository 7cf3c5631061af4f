/** Paper 3: the job shop with hard time windows as constraint satisfaction, with support heuristics. */
@NullMarked
package io.staffplan.solve.internal.discrepancy;

import org.jspecify.annotations.NullMarked;
