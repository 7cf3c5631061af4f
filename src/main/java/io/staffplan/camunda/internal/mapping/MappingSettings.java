package io.staffplan.camunda.internal.mapping;

import io.staffplan.camunda.internal.mapping.tokens.Catalogue;
import io.staffplan.camunda.internal.mapping.walk.StaffIndex;
import io.staffplan.camunda.internal.mapping.walk.Terms;
import io.staffplan.planning.internal.state.Insights;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Set;

/**
 * The settings that shape a project.
 *
 * @param listedProcesses the keys of processes that take part although their models say nothing of staffing
 * @param defaultWork the working minutes of a task that has no estimate
 * @param timeToResolve how long an open incident is expected to hold up what follows it
 * @param measuredDurations whether durations measured in history replace the estimates
 * @param zone the zone of dates that name none
 */
public record MappingSettings(
        Set<String> listedProcesses, int defaultWork, Duration timeToResolve, boolean measuredDurations, ZoneId zone) {

    public MappingSettings {
        listedProcesses = Set.copyOf(listedProcesses);
    }

    Terms terms(Instant now, StaffIndex staff, Catalogue catalogue, Insights insights) {
        return new Terms(now, zone, staff, catalogue, insights, defaultWork, timeToResolve, measuredDurations);
    }
}
