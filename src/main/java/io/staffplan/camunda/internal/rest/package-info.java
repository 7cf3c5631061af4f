/**
 * The routes that {@code openapi.yaml} describes, and who may use them. They read and write their own JSON and errors,
 * since the two servlets that mount them have different JAX-RS providers.
 */
@NullMarked
package io.staffplan.camunda.internal.rest;

import org.jspecify.annotations.NullMarked;
