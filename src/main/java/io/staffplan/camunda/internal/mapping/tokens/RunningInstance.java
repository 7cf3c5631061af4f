package io.staffplan.camunda.internal.mapping.tokens;

import org.jspecify.annotations.Nullable;

/** A process instance with its tokens. */
public record RunningInstance(
        String id, Definition definition, @Nullable String businessKey, boolean suspended, RunningScope scope) {}
