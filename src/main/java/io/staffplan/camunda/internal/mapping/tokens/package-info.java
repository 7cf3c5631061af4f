/** Where the tokens of running instances stand, as a tree that follows the model's scopes. */
@NullMarked
package io.staffplan.camunda.internal.mapping.tokens;

import org.jspecify.annotations.NullMarked;
