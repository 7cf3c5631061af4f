/** Plays the tokens forward through their models, and writes down the tasks that they meet. */
@NullMarked
package io.staffplan.camunda.internal.mapping.walk;

import org.jspecify.annotations.NullMarked;
