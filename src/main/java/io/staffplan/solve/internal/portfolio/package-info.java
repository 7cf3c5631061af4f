/** Local search for the whole problem format: an order of the projects first, then annealing of each person's tasks. */
@NullMarked
package io.staffplan.solve.internal.portfolio;

import org.jspecify.annotations.NullMarked;
