package io.staffplan.solve.internal.propagation;

import io.staffplan.solve.internal.Search;
import java.util.Optional;
import java.util.SplittableRandom;

/** One worker's part in a search: its random numbers, its count of nodes, and the cheapest schedule that it knows. */
public final class Effort {
    private final Shop shop;
    private final Search search;
    private final SplittableRandom random;
    private final double share;
    private long steps;
    /** A search with a baseline may turn down a cheaper schedule, so its upper bound alone would not do. */
    private double cheapestOffered = Double.POSITIVE_INFINITY;

    public Effort(Shop shop, Search search, int worker) {
        this(shop, search, worker, 1);
    }

    /** An effort that is over once this share of the search's limits is used up. */
    public Effort(Shop shop, Search search, int worker, double share) {
        this.share = share;
        this.shop = shop;
        this.search = search;
        random = search.random(worker);
    }

    public SplittableRandom random() {
        return random;
    }

    /** Shuffles the values in place, and returns them. */
    public int[] shuffled(int[] values) {
        for (int at = values.length - 1; at > 0; at--) {
            int other = random.nextInt(at + 1);
            int value = values[at];
            values[at] = values[other];
            values[other] = value;
        }
        return values;
    }

    /** Counts one iteration, and says whether the limits allow it. */
    public boolean step() {
        boolean allowed = !isOver();
        steps++;
        return allowed;
    }

    public long steps() {
        return steps;
    }

    public boolean isOver() {
        return search.shouldStop(steps) || (share < 1 && search.progress(steps) >= share);
    }

    /** The cost to beat; infinite while there is no schedule. */
    public double upperBound() {
        return Math.min(cheapestOffered, search.upperBound());
    }

    /** The times of the best schedule that keeps every rule. */
    public Optional<int[]> best() {
        return Optional.ofNullable(search.best())
                .filter(found -> found.score().excess() == 0)
                .map(found -> shop.timesAt(found.schedule().start()));
    }

    /** Offers times that keep every rule. */
    public void offer(int[] times) {
        double cost = shop.cost(times);
        if (cost < upperBound()) {
            cheapestOffered = cost;
            search.offer(shop.scheduleAt(times));
        }
    }

    /** Records the proof that nothing is cheaper than the {@link #upperBound}. */
    public void exhausted() {
        if (cheapestOffered < search.upperBound()) {
            search.raiseBound(cheapestOffered);
        } else {
            search.exhausted();
        }
    }

    /** Records the proof that nothing costs this much or less. */
    public void refuted(double limit) {
        search.raiseBound(shop.above(limit));
    }

    public double lowerBound() {
        return search.lowerBound();
    }
}
