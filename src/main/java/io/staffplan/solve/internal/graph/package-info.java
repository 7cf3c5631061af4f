/** The disjunctive graph of a classic job shop and the moves on it, shared by the papers' local searches. */
@NullMarked
package io.staffplan.solve.internal.graph;

import org.jspecify.annotations.NullMarked;
