package io.staffplan.solve.internal.propagation;

/** Two lags, of which at least one must hold. */
public record Disjunct(Lag first, Lag second) {}
