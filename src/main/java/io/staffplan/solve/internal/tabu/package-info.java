/** The tabu search of Wagener and Chevalaz (2023) for the job shop. */
@NullMarked
package io.staffplan.solve.internal.tabu;

import org.jspecify.annotations.NullMarked;
