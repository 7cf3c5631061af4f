/** Learns durations, branch frequencies, waiting times and arrival rates from the engine's history. */
@NullMarked
package io.staffplan.camunda.internal.history;

import org.jspecify.annotations.NullMarked;
