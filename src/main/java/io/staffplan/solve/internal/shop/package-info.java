/** Tabu search with a small population, for the makespan of job shops and flexible job shops. */
@NullMarked
package io.staffplan.solve.internal.shop;

import org.jspecify.annotations.NullMarked;
