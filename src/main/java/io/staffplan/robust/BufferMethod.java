package io.staffplan.robust;

import io.staffplan.model.PublicApi;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** A way to come by a plan with buffers. */
@PublicApi
public enum BufferMethod {
    /** Solves the whole problem, then shares the slack out along every chain of tasks. The default. */
    BALANCED,
    /** Solves without pools, fits the operators in, then distributes the buffers that arise. It takes no slack. */
    THREE_STEP;

    /** The name used in flags and settings. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public static Optional<BufferMethod> byId(String id) {
        return Stream.of(values())
                .filter(method -> method.id().equalsIgnoreCase(id))
                .findFirst();
    }

    public static List<String> ids() {
        return Stream.of(values()).map(BufferMethod::id).toList();
    }
}
