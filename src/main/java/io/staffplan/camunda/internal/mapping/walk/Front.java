package io.staffplan.camunda.internal.mapping.walk;

import io.staffplan.model.internal.ProblemValidation;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the next step on a path has to wait for.
 *
 * @param lags the planned tasks just before it, each with the elapsed minutes that must pass after it
 * @param ready the earliest start that timers, waits and incidents allow
 * @param predecessorsEnded when the last of the completed tasks just before it ended
 */
record Front(
        Map<String, Integer> lags,
        @Nullable Instant ready,
        @Nullable Instant predecessorsEnded) {

    static Front at(Instant ready) {
        return new Front(Map.of(), ready, null);
    }

    static Front after(String task) {
        return new Front(Map.of(task, 0), null, null);
    }

    static Front join(List<Front> fronts) {
        if (fronts.size() == 1) {
            return fronts.get(0);
        }
        Map<String, Integer> lags = new LinkedHashMap<>();
        Instant ready = null;
        Instant ended = null;
        for (Front front : fronts) {
            front.lags.forEach((task, lag) -> lags.merge(task, lag, Math::max));
            ready = later(ready, front.ready);
            ended = later(ended, front.predecessorsEnded);
        }
        return new Front(lags, ready, ended);
    }

    Front plus(int minutes) {
        if (minutes == 0) {
            return this;
        }
        Map<String, Integer> longer = new LinkedHashMap<>(lags);
        longer.replaceAll((task, lag) -> Math.min(ProblemValidation.LONGEST_DURATION, lag + minutes));
        return new Front(longer, ready == null ? null : ready.plus(Duration.ofMinutes(minutes)), predecessorsEnded);
    }

    /** Planned tasks end after now, so beside them a date that has come says nothing, and would only drift. */
    Front seenAt(Instant now) {
        return lags.isEmpty() || ready == null || ready.isAfter(now) ? this : new Front(lags, null, predecessorsEnded);
    }

    Front until(@Nullable Instant moment) {
        return moment == null ? this : new Front(lags, later(ready, moment), predecessorsEnded);
    }

    Front following(@Nullable Instant ended) {
        return new Front(lags, ready, later(predecessorsEnded, ended));
    }

    static @Nullable Instant later(@Nullable Instant one, @Nullable Instant other) {
        return one == null || (other != null && other.isAfter(one)) ? other : one;
    }
}
