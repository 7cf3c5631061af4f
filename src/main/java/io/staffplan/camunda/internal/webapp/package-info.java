/**
 * Registers the Cockpit and Tasklist plugins, serves their files, and mounts the REST routes behind the web apps'
 * session. The pages themselves are the ES modules under {@code plugin-webapp/staffplan} on the class path.
 */
@NullMarked
package io.staffplan.camunda.internal.webapp;

import org.jspecify.annotations.NullMarked;
