package io.staffplan.solve;

import io.staffplan.model.PublicApi;
import java.time.Duration;

/** News of a better plan, while a solver is still running. */
@PublicApi
public record Improvement(Duration elapsed, double objective, double lowerBound) {}
