/** Paper 4: anytime branch and bound over start times, for job shops with operators. */
@NullMarked
package io.staffplan.solve.internal.branchandbound;

import org.jspecify.annotations.NullMarked;
