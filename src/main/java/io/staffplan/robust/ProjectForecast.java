package io.staffplan.robust;

import io.staffplan.model.PublicApi;
import java.time.Instant;

/**
 * When a project is likely to end. It ends by {@code p80} in 80% of the runs, and so on.
 *
 * @param onTimeChance the share of runs in which it keeps its due date and its deadline; 1 if it has neither
 */
@PublicApi
public record ProjectForecast(String project, Instant p50, Instant p80, Instant p95, double onTimeChance) {}
