/** The life of a plan: look at the engine, find what changed, give the smallest response, publish, improve. */
@NullMarked
package io.staffplan.planning.internal.cycle;

import org.jspecify.annotations.NullMarked;
