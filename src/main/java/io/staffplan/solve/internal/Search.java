package io.staffplan.solve.internal;

import io.staffplan.solve.Improvement;
import io.staffplan.solve.SolveOptions;
import java.time.Duration;
import java.util.Optional;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** One run of a method: its limits, the best schedule so far, and what is proved. Thread-safe. */
public final class Search {
    private static final double TOLERANCE = 1e-6;
    /** The time kept back for turning the schedule into a checked plan. */
    private static final long WRAP_UP_NANOS_PER_TASK = 12_000;

    /** A schedule with its score. Nobody changes its arrays. */
    public record Found(Schedule schedule, Score score) {}

    private final Instance instance;
    private final SolveOptions options;
    private final @Nullable Anchor anchor;
    private final long startedNanos;
    private final long limitNanos;
    private final long iterationLimit;
    private volatile @Nullable Found best;
    private volatile double lowerBound;
    private volatile boolean infeasible;
    private volatile boolean stopped;

    /** The time limit counts from {@code startedNanos}, a reading of {@link System#nanoTime}. */
    public Search(Instance instance, SolveOptions options, long startedNanos) {
        this.instance = instance;
        this.options = options;
        this.startedNanos = startedNanos;
        anchor = options.baseline()
                .map(baseline -> Anchor.of(instance, baseline))
                .orElse(null);
        limitNanos = options.timeLimit()
                .map(limit -> limit.toNanos() - WRAP_UP_NANOS_PER_TASK * instance.taskCount)
                .orElse(Long.MAX_VALUE);
        iterationLimit = options.iterations().orElse(Long.MAX_VALUE);
    }

    public SolveOptions options() {
        return options;
    }

    public @Nullable Anchor anchor() {
        return anchor;
    }

    /** The random numbers of one worker. They depend on the seed and the worker's number alone. */
    public SplittableRandom random(int worker) {
        return new SplittableRandom(new SplittableRandom(options.seed()).nextLong() + worker);
    }

    /** Whether a worker that has done this many iterations should stop. It reads the clock, at about 25 ns. */
    public boolean shouldStop(long iterations) {
        return stopped
                || iterations >= iterationLimit
                || elapsedNanos() >= limitNanos
                || options.isCancelled()
                || Thread.currentThread().isInterrupted();
    }

    /** The share of the limits used up, from 0 to 1. */
    public double progress(long iterations) {
        double byTime = limitNanos == Long.MAX_VALUE ? 0 : (double) elapsedNanos() / Math.max(1, limitNanos);
        return Math.min(
                1,
                Math.max(
                        byTime,
                        iterationLimit == Long.MAX_VALUE ? 0 : (double) iterations / Math.max(1, iterationLimit)));
    }

    /** Empty if there is no time limit. */
    public Optional<Duration> timeLeft() {
        return limitNanos == Long.MAX_VALUE
                ? Optional.empty()
                : Optional.of(Duration.ofNanos(Math.max(0, limitNanos - elapsedNanos())));
    }

    /**
     * Keeps a copy of the schedule if it is the best so far, and says whether it is. It must keep every rule but those
     * that count as {@linkplain Score#excess() excess}.
     */
    public boolean offer(Schedule schedule) {
        Score score = Score.of(instance, schedule, anchor);
        synchronized (this) {
            Found before = best;
            if (before != null && score.compareTo(before.score()) >= 0) {
                return false;
            }
            best = new Found(schedule.copy(), score);
            if (score.excess() == 0 || options.bestEffort()) {
                options.listener()
                        .accept(new Improvement(
                                Duration.ofNanos(elapsedNanos()),
                                score.objective(),
                                Math.min(lowerBound, score.objective())));
            }
            stopAtBound();
            return true;
        }
    }

    public @Nullable Found best() {
        return best;
    }

    /** The objective of the best schedule without excess; infinite if there is none. */
    public double upperBound() {
        Found found = best;
        return found == null || found.score().excess() > 0
                ? Double.POSITIVE_INFINITY
                : found.score().objective();
    }

    public double lowerBound() {
        return lowerBound;
    }

    /** Records that no schedule without excess has a smaller objective. */
    public synchronized void raiseBound(double bound) {
        lowerBound = Math.max(lowerBound, bound);
        stopAtBound();
    }

    /** Records that there is nothing better than the best so far; or, if that has excess, no plan at all. */
    public synchronized void exhausted() {
        double upper = upperBound();
        if (Double.isFinite(upper)) {
            raiseBound(upper);
        } else {
            infeasible = true;
            stopped |= !options.bestEffort();
        }
    }

    /** Tells every worker to stop. */
    public void stop() {
        stopped = true;
    }

    public boolean isOptimal() {
        return upperBound() <= lowerBound + TOLERANCE;
    }

    boolean isInfeasible() {
        return infeasible;
    }

    private long elapsedNanos() {
        return System.nanoTime() - startedNanos;
    }

    /** A live plan goes on past the bound, to change less and to finish projects sooner. */
    private void stopAtBound() {
        stopped |= isOptimal() && !options.bestEffort() && anchor == null;
    }
}
