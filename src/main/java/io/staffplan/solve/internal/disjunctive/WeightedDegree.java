package io.staffplan.solve.internal.disjunctive;

import io.staffplan.solve.internal.propagation.Branching;
import io.staffplan.solve.internal.propagation.Effort;
import io.staffplan.solve.internal.propagation.Lag;
import io.staffplan.solve.internal.propagation.Model;
import io.staffplan.solve.internal.propagation.Network;
import org.jspecify.annotations.Nullable;

/** Branches on the disjunct with the least room for its weight, the way that the best schedule has it. */
final class WeightedDegree implements Branching {
    enum Heuristic {
        /** The tasks' domain sizes over the tasks' weights. */
        TDOM_TW,
        /** The tasks' domain sizes, with ties broken by the disjunct's own weight. */
        TDOM_BW
    }

    private final Model model;
    private final Network network;
    private final Effort effort;
    private final Heuristic heuristic;
    private final int afterSchedule;
    private int @Nullable [] guide;

    /** At each schedule that it finds, it answers {@code afterSchedule}. */
    WeightedDegree(Model model, Effort effort, Heuristic heuristic, int afterSchedule) {
        this.model = model;
        this.effort = effort;
        this.heuristic = heuristic;
        this.afterSchedule = afterSchedule;
        network = model.network;
        guide = effort.best().orElse(null);
    }

    @Override
    public int next() {
        if (network.openCount() == 0) {
            return leaf();
        }
        int literal = mostConstrained();
        boolean first = guide == null
                ? network.slack(literal) >= network.slack(literal ^ 1)
                : network.lag(literal).holdsAt(guide);
        return first ? literal : literal ^ 1;
    }

    private int leaf() {
        int[] times = model.cheapestTimes();
        if (!model.accepts(times)) {
            return DEAD_END;
        }
        effort.offer(times);
        guide = times.clone();
        model.limitCost(model.shop.below(effort.upperBound()));
        return afterSchedule;
    }

    private int mostConstrained() {
        int best = 0;
        int ties = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int index = 0; index < network.openCount(); index++) {
            int literal = network.openLiteral(index);
            double score = score(literal);
            if (score < least) {
                least = score;
                best = literal;
                ties = 1;
            } else if (score == least && effort.random().nextInt(++ties) == 0) {
                best = literal;
            }
        }
        return best;
    }

    private double score(int literal) {
        Lag lag = network.lag(literal);
        double sizes = network.size(lag.from()) + network.size(lag.to());
        return heuristic == Heuristic.TDOM_TW
                ? sizes / (network.weightOfVariable(lag.from()) + network.weightOfVariable(lag.to()))
                : sizes + 1.0 / (2 + network.weightOfDisjunct(literal));
    }
}
