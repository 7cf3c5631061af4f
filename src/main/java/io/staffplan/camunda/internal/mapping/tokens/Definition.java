package io.staffplan.camunda.internal.mapping.tokens;

import io.staffplan.camunda.internal.mapping.bpmn.ProcessModel;
import org.jspecify.annotations.Nullable;

/** A deployed version of a process. */
public record Definition(
        String id, String deploymentId, @Nullable String tenantId, ProcessModel model) {}
