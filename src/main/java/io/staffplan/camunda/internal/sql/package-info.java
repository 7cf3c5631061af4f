/** Plain SQL on the connection of the engine's current command. */
@NullMarked
package io.staffplan.camunda.internal.sql;

import org.jspecify.annotations.NullMarked;
