/** What all methods share: the problem as flat arrays, schedules over it, and the running search. */
@NullMarked
package io.staffplan.solve.internal;

import org.jspecify.annotations.NullMarked;
