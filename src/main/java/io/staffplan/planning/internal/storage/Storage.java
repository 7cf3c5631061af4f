package io.staffplan.planning.internal.storage;

/** All that is stored of one portfolio. */
public record Storage(Rosters rosters, Plans plans, Lease lease, Requests requests, Decisions decisions) {}
