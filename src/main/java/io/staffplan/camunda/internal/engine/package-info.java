/** Runs the life of a plan inside a process engine: its triggers, its worker and its transactions. */
@NullMarked
package io.staffplan.camunda.internal.engine;

import org.jspecify.annotations.NullMarked;
