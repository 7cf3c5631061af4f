package io.staffplan.camunda.internal.mapping.walk;

import io.staffplan.camunda.internal.mapping.tokens.Catalogue;
import io.staffplan.model.internal.Timeline;
import io.staffplan.planning.internal.state.Insights;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/**
 * What holds for the mapping of every project in one run.
 *
 * @param defaultWork the working minutes of a task that has no estimate
 * @param measuredDurations whether durations from the insights replace the estimates
 */
public record Terms(
        Instant now,
        ZoneId zone,
        StaffIndex staff,
        Catalogue catalogue,
        Insights insights,
        int defaultWork,
        Duration timeToResolve,
        boolean measuredDurations) {

    /** A year short of what a problem allows, so that a project stays valid while its plan is in use. */
    private static final Duration REACH = Duration.ofDays(Timeline.HORIZON_DAYS - 366);

    boolean isInReach(Instant moment) {
        return Duration.between(now, moment).abs().compareTo(REACH) < 0;
    }

    /** Null unless the moment is still to come. One out of reach moves to the last new year within it. */
    @Nullable
    Instant ifAhead(@Nullable Instant moment) {
        if (moment == null || !moment.isAfter(now)) {
            return null;
        }
        return isInReach(moment)
                ? moment
                : LocalDate.ofInstant(now.plus(REACH), zone)
                        .withDayOfYear(1)
                        .atStartOfDay(zone)
                        .toInstant();
    }
}
