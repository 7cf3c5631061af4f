/** What planning needs of a BPMN model, read once and immutable. It needs no running engine. */
@NullMarked
package io.staffplan.camunda.internal.mapping.bpmn;

import org.jspecify.annotations.NullMarked;
