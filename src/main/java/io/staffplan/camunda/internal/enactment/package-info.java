/** Writes the plan into process instances: their variables, their tasks and their incidents. Only differences are written. */
@NullMarked
package io.staffplan.camunda.internal.enactment;

import org.jspecify.annotations.NullMarked;
