package io.staffplan.solve.internal.tight;

import io.staffplan.solve.internal.Feature;
import io.staffplan.solve.internal.disjunctive.GreedyStart;
import io.staffplan.solve.internal.propagation.Conflicts;
import io.staffplan.solve.internal.propagation.Effort;
import io.staffplan.solve.internal.propagation.Model;
import io.staffplan.solve.internal.propagation.Outcome;
import io.staffplan.solve.internal.propagation.Restarts;
import io.staffplan.solve.internal.propagation.Shop;
import java.util.List;

/** The complete search, in turns. It keeps its weights and nogoods from one to the next. */
final class Prover implements AutoCloseable {
    private static final Restarts.Policy RESTARTS = new Restarts.Policy(100, 1.1);
    /** With more disjuncts, nodes cost more and a proof is less likely, so the turns get shorter. */
    private static final double DISJUNCTS_FOR_A_FULL_TURN = 250;

    private final Model model;
    private final Effort effort;
    private final Restarts restarts;
    private double nodesLeft;
    private boolean bounded;

    /** Offers a greedy schedule, because under maximum lags a tree search is slow to find its first one. */
    Prover(Shop shop, Effort effort) {
        this.effort = effort;
        model = TightModel.of(shop, List.of(), Conflicts.all(shop));
        boolean needsStart =
                effort.best().isEmpty() || Feature.of(shop.instance).contains(Feature.MAX_LAGS);
        if (model.network.propagate() && needsStart) {
            new GreedyStart(model, effort).dive();
        }
        // The first dive may be as deep as there are disjuncts, so it is paid for in advance.
        nodesLeft = effort.best().isEmpty() ? 0 : -model.network.disjunctCount();
        restarts = new Restarts(model.network, effort, RESTARTS);
    }

    /** Searches up to about this many nodes, and says whether anything is left to find. */
    boolean takeTurn(int nodes) {
        nodesLeft += nodes * Math.min(1, DISJUNCTS_FOR_A_FULL_TURN / model.network.disjunctCount());
        if (!model.mayImprove(effort)) {
            return false;
        }
        if (!bounded && Double.isFinite(effort.upperBound())) {
            bounded = true;
            model.raiseLowerBound(effort);
        }
        while (nodesLeft > 0 && !effort.isOver()) {
            long before = effort.steps();
            if (restarts.runOnce(new ClashBranching(model, effort, effort.best().orElse(null))) == Outcome.EXHAUSTED) {
                effort.exhausted();
                return false;
            }
            nodesLeft -= effort.steps() - before;
        }
        return true;
    }

    @Override
    public void close() {
        restarts.close();
    }
}
