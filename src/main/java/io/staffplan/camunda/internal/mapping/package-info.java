/** Turns BPMN models, tokens and variables into projects. Nothing here writes to the engine or runs a user's code. */
@NullMarked
package io.staffplan.camunda.internal.mapping;

import org.jspecify.annotations.NullMarked;
