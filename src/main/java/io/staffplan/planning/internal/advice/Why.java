package io.staffplan.planning.internal.advice;

import io.staffplan.model.TaskKey;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The reasons for one row of a plan.
 *
 * @param person why this person, as a sentence
 * @param time why then, as a sentence
 * @param waitsFor the task that it waits for longest; null if there is none, or the asker may not see it
 * @param candidates who else could do it, soonest first
 */
public record Why(String person, String time, @Nullable TaskKey waitsFor, List<Candidate> candidates) {

    /**
     * Somebody else who may do the task.
     *
     * @param work their working minutes for it
     * @param end when they would end it in their first gap that is long enough, with nothing else moved
     */
    public record Candidate(String id, String name, int work, Instant end) {}

    public Why {
        candidates = List.copyOf(candidates);
    }
}
