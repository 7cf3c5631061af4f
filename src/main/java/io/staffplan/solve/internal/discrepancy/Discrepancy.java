package io.staffplan.solve.internal.discrepancy;

import io.staffplan.solve.internal.Feature;
import io.staffplan.solve.internal.Instance;
import io.staffplan.solve.internal.Method;
import io.staffplan.solve.internal.Parameters;
import io.staffplan.solve.internal.Search;
import io.staffplan.solve.internal.propagation.Conflicts;
import io.staffplan.solve.internal.propagation.Effort;
import io.staffplan.solve.internal.propagation.Model;
import io.staffplan.solve.internal.propagation.Outcome;
import io.staffplan.solve.internal.propagation.Shop;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Finds a schedule within the time windows, and then narrows them to ask for a cheaper one. Complete, on one thread. */
public final class Discrepancy implements Method {
    private enum Variables {
        PAIR_ORDERS,
        START_TIMES
    }

    private enum Strategy {
        LIMITED_DISCREPANCY,
        DEPTH_FIRST
    }

    private enum Goal {
        BEST,
        FIRST
    }

    @Override
    public Set<Feature> features() {
        return EnumSet.of(Feature.RELEASES, Feature.DEADLINES, Feature.TARDINESS, Feature.FLOWTIME);
    }

    @Override
    public Set<String> parameters() {
        return Set.of("formulation", "search", "variable-support", "value-support", "load-check", "goal");
    }

    @Override
    public void run(Instance instance, Search search) {
        Parameters given = new Parameters(search);
        Variables variables = given.choice("formulation", Variables.PAIR_ORDERS);
        Strategy strategy = given.choice("search", Strategy.LIMITED_DISCREPANCY);
        StartTimes.Settings settings = new StartTimes.Settings(
                given.choice("variable-support", StartTimes.Support.APPROXIMATE),
                given.choice("value-support", StartTimes.Support.EXACT),
                given.choice("load-check", StartTimes.LoadCheck.ON));
        Goal goal = given.choice("goal", Goal.BEST);
        given.requireValid();

        Shop shop = new Shop(instance);
        Effort effort = new Effort(shop, search, 0);
        Model model = new Model(shop, List.of(), Conflicts.all(shop));
        Outcome outcome = Outcome.DONE;
        while (outcome == Outcome.DONE && !effort.isOver() && model.mayImprove(effort)) {
            long root = model.network.mark();
            Formulation<?> formulation = variables == Variables.PAIR_ORDERS
                    ? new PairOrders(model, effort)
                    : new StartTimes(model, effort, settings);
            outcome = new LimitedDiscrepancy<>(formulation, effort).search(strategy == Strategy.DEPTH_FIRST);
            if (outcome == Outcome.DONE) {
                effort.offer(formulation.times());
                model.network.undo(root);
                model.raiseLowerBound(effort);
            } else if (outcome == Outcome.EXHAUSTED) {
                effort.exhausted();
            }
            if (goal == Goal.FIRST) {
                return;
            }
        }
    }
}
