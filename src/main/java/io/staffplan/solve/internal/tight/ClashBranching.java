package io.staffplan.solve.internal.tight;

import io.staffplan.solve.internal.propagation.Branching;
import io.staffplan.solve.internal.propagation.Effort;
import io.staffplan.solve.internal.propagation.Lag;
import io.staffplan.solve.internal.propagation.Model;
import io.staffplan.solve.internal.propagation.Network;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Branches only on disjuncts that the cheapest times break. Those times bound the cost of the node, and once they break
 * none they are its best schedule.
 */
final class ClashBranching implements Branching {
    private static final double NOISE = 0.1;

    private final Model model;
    private final Network network;
    private final Effort effort;
    private final boolean bySlack;
    private int @Nullable [] guide;
    private int @Nullable [] found;

    /** Without a guide it first tries, by the toss of a coin, the orders with more slack or those that shift tasks less. */
    ClashBranching(Model model, Effort effort, int @Nullable [] guide) {
        this.model = model;
        this.effort = effort;
        this.guide = guide;
        network = model.network;
        bySlack = effort.random().nextBoolean();
    }

    /** The times of the last schedule found, which is the cheapest. */
    Optional<int[]> found() {
        return Optional.ofNullable(found);
    }

    @Override
    public int next() {
        int[] times = model.cheapestTimes();
        if (!model.accepts(times)) {
            return DEAD_END;
        }
        int literal = tightestClash(times);
        if (literal == DEAD_END) {
            found = times.clone();
            guide = found;
            effort.offer(times);
            model.limitCost(model.shop.below(model.shop.cost(times)));
            return DEAD_END;
        }
        boolean first = guide != null ? network.lag(literal).holdsAt(guide) : prefersFirst(literal, times);
        return first ? literal : literal ^ 1;
    }

    private boolean prefersFirst(int literal, int[] times) {
        return bySlack
                ? network.slack(literal) >= network.slack(literal ^ 1)
                : overlap(network.lag(literal), times) <= overlap(network.lag(literal ^ 1), times);
    }

    private static int overlap(Lag lag, int[] times) {
        return times[lag.from()] + lag.gap() - times[lag.to()];
    }

    private int tightestClash(int[] times) {
        int best = DEAD_END;
        double least = Double.POSITIVE_INFINITY;
        for (int index = 0; index < network.openCount(); index++) {
            int literal = network.openLiteral(index);
            Lag lag = network.lag(literal);
            if (!lag.holdsAt(times) && !network.lag(literal ^ 1).holdsAt(times)) {
                double score = (network.size(lag.from()) + network.size(lag.to()))
                        * (1 + NOISE * effort.random().nextDouble())
                        / (network.weightOfVariable(lag.from()) + network.weightOfVariable(lag.to()));
                if (score < least) {
                    least = score;
                    best = literal;
                }
            }
        }
        return best;
    }
}
