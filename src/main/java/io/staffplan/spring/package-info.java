/** Adds the plugin to a Spring Boot application, with routes, metrics and health where it has the libraries. */
@NullMarked
package io.staffplan.spring;

import org.jspecify.annotations.NullMarked;
