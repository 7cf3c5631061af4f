/** Answers to a planner's questions about a plan: why, how busy, how likely, what if, and what would help. */
@NullMarked
package io.staffplan.planning.internal.advice;

import org.jspecify.annotations.NullMarked;
