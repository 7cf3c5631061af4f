package io.staffplan.planning.internal.storage;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Durable hints that it is time to look. They are only ever inserted and deleted, so no two writers collide. */
public interface Requests {
    /**
     * One hint.
     *
     * @param project the project that changed; null for the portfolio as a whole
     * @param replan whether the solver is to run even if nothing has changed
     */
    record Request(String id, @Nullable String project, boolean replan) {}

    void add(@Nullable String project, boolean replan);

    List<Request> waiting();

    void dismiss(List<Request> answered);
}
