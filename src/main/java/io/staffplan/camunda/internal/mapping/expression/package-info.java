/** Reads a model's expressions from variables alone: no bean, script or method with a side effect is ever reached. */
@NullMarked
package io.staffplan.camunda.internal.mapping.expression;

import org.jspecify.annotations.NullMarked;
