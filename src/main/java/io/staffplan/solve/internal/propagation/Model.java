package io.staffplan.solve.internal.propagation;

import java.util.List;

/** A shop's network with its cost. */
public final class Model {
    private static final int MOST_HALVINGS = 30;

    public final Shop shop;
    public final Network network;

    private final CostLimit costLimit;
    private final Timing timing;

    /** The lags and disjuncts are those between projects; the shop adds its own. */
    public Model(Shop shop, List<Lag> lags, List<Disjunct> disjuncts) {
        this.shop = shop;
        network = shop.network(lags, disjuncts);
        costLimit = new CostLimit(network, shop.penalties());
        timing = new Timing(network, shop.penalties());
        network.add(costLimit);
    }

    /** Adds propagation over the distances between all variables. Call it first; its work grows with their square. */
    public void trackDistances() {
        network.add(new Distances(network));
    }

    /** Takes effect at the next propagation. Raising the limit gives back nothing that the old one has pruned. */
    public void limitCost(double limit) {
        costLimit.set(limit - shop.fixedCost());
    }

    /** The cheapest times under the choices made so far. They may break open disjuncts; the next call overwrites them. */
    public int[] cheapestTimes() {
        return timing.cheapest();
    }

    /** Whether times keep the cost limit. If not, that counts as a dead end of the variables that cost something. */
    public boolean accepts(int[] times) {
        boolean within = costLimit.allows(shop.cost(times) - shop.fixedCost());
        if (!within) {
            costLimit.blame();
        }
        return within;
    }

    public int earliestStart(int task) {
        return network.earliest(shop.variableOf(task)) + shop.offsetOf(task);
    }

    public int latestStart(int task) {
        return network.latest(shop.variableOf(task)) + shop.offsetOf(task);
    }

    /**
     * Sets the cost limit to beat the best schedule, and says whether propagation and the load of each person and pool
     * leave hope of that. If they do not, the search is told of the proof.
     */
    public boolean mayImprove(Effort effort) {
        limitCost(shop.below(effort.upperBound()));
        if (isPlausible()) {
            return true;
        }
        effort.exhausted();
        return false;
    }

    /** Raises the lower bound to the least cost that propagation and load do not refute. Needs a schedule to beat. */
    public void raiseLowerBound(Effort effort) {
        long root = network.mark();
        double high = effort.upperBound();
        for (int round = 0; round < MOST_HALVINGS && Double.isFinite(high) && !effort.isOver(); round++) {
            if (effort.lowerBound() > shop.below(high)) {
                break;
            }
            double middle = (effort.lowerBound() + shop.below(high)) / 2;
            limitCost(middle);
            if (isPlausible()) {
                high = middle;
            } else {
                effort.refuted(middle);
            }
            network.undo(root);
        }
        limitCost(shop.below(effort.upperBound()));
    }

    private boolean isPlausible() {
        return network.propagate() && Overload.isAbsent(shop, this::earliestStart, this::latestStart);
    }
}
