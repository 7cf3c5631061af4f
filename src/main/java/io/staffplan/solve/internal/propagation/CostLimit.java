package io.staffplan.solve.internal.propagation;

import io.staffplan.model.internal.WorkingTime;
import java.util.List;

/** Keeps the sum of the penalties within a limit. */
final class CostLimit implements Propagator {
    private final Network network;
    private final Penalty[] penalties;
    private double limit = Double.POSITIVE_INFINITY;

    CostLimit(Network network, List<Penalty> penalties) {
        this.network = network;
        this.penalties = penalties.toArray(Penalty[]::new);
    }

    void set(double newLimit) {
        limit = newLimit;
    }

    boolean allows(double cost) {
        return cost <= limit;
    }

    @Override
    public boolean propagate() {
        double spare = limit;
        for (Penalty penalty : penalties) {
            spare -= penalty.leastIn(network);
        }
        if (spare < 0) {
            blame();
            return false;
        }
        for (Penalty penalty : penalties) {
            double most = spare + penalty.leastIn(network);
            int earliest = penalty.due() - minutesFor(most, penalty.early());
            if (!network.narrow(penalty.variable(), earliest, penalty.due() + minutesFor(most, penalty.late()))) {
                return false;
            }
        }
        return true;
    }

    /** Weighs the variables that cost something. */
    void blame() {
        for (Penalty penalty : penalties) {
            if (penalty.leastIn(network) > 0) {
                network.blame(penalty.variable());
            }
        }
    }

    private static int minutesFor(double cost, double weight) {
        return weight == 0 ? 2 * WorkingTime.NEVER : (int) Math.min(2 * WorkingTime.NEVER, cost / weight);
    }
}
