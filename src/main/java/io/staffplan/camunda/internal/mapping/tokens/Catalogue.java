package io.staffplan.camunda.internal.mapping.tokens;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds the definition that a call activity would start. */
@FunctionalInterface
public interface Catalogue {

    /** A call activity's settings, with their expressions evaluated. */
    record Reference(
            String key,
            String binding,
            @Nullable String version,
            @Nullable String tenantId,
            String deploymentId) {}

    Optional<Definition> find(Reference reference);
}
