/** What the rest of the product sees of a live portfolio: its use cases, its plan and the plan's versions. */
@NullMarked
package io.staffplan.planning.internal.live;

import org.jspecify.annotations.NullMarked;
