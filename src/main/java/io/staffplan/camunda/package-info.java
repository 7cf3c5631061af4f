/** The Camunda 7 adapter. Start at {@link io.staffplan.camunda.StaffplanPlugin}. */
@NullMarked
package io.staffplan.camunda;

import org.jspecify.annotations.NullMarked;
