package io.staffplan.model;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * What somebody decided about a task. A pinned assignee always holds, whatever rule it breaks. A pinned start means the
 * assignee's first working minute from then on, and gives way only to predecessors and other fixed work.
 */
@PublicApi
public record Pin(@Nullable String assignee, @Nullable Instant start) {
    public static final Pin NONE = new Pin(null, null);
}
