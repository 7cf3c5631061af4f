package io.staffplan.solve.internal;

/** One worker's count of iterations, and its view of the limits. For one thread. */
public final class Pace {
    private final Search search;
    private long iterations;

    public Pace(Search search) {
        this.search = search;
    }

    /** Counts iterations, and says whether the worker may go on with a stage that lasts up to this share of the limits. */
    public boolean goesOn(long done, double until) {
        iterations += done;
        return !search.shouldStop(iterations) && progress() < until;
    }

    public boolean isOver() {
        return search.shouldStop(iterations);
    }

    /** The share of the limits used up, from 0 to 1. */
    public double progress() {
        return search.progress(iterations);
    }

    public long iterations() {
        return iterations;
    }
}
