/** What the process engine holds, in the planner's terms and free of the engine's types. */
@NullMarked
package io.staffplan.planning.internal.state;

import org.jspecify.annotations.NullMarked;
