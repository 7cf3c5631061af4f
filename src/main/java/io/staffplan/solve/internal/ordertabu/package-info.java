/** Tabu search on the order model of the job shop, in which a solution is one sequence of all tasks. */
@NullMarked
package io.staffplan.solve.internal.ordertabu;

import org.jspecify.annotations.NullMarked;
