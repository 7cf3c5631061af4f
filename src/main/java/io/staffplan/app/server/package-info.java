/** The ready Camunda server: its defaults, its login rules and what it says at start-up. */
@NullMarked
package io.staffplan.app.server;

import org.jspecify.annotations.NullMarked;
