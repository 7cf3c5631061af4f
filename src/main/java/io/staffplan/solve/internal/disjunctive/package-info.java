/** Paper 5: search over Boolean disjuncts, steered by past dead ends and by the best schedule. */
@NullMarked
package io.staffplan.solve.internal.disjunctive;

import org.jspecify.annotations.NullMarked;
