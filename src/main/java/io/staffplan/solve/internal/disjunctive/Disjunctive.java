package io.staffplan.solve.internal.disjunctive;

import io.staffplan.solve.internal.Feature;
import io.staffplan.solve.internal.Instance;
import io.staffplan.solve.internal.Method;
import io.staffplan.solve.internal.Parameters;
import io.staffplan.solve.internal.Search;
import io.staffplan.solve.internal.Workers;
import io.staffplan.solve.internal.propagation.Branching;
import io.staffplan.solve.internal.propagation.Conflicts;
import io.staffplan.solve.internal.propagation.Disjunct;
import io.staffplan.solve.internal.propagation.Effort;
import io.staffplan.solve.internal.propagation.Lag;
import io.staffplan.solve.internal.propagation.Model;
import io.staffplan.solve.internal.propagation.Outcome;
import io.staffplan.solve.internal.propagation.Penalty;
import io.staffplan.solve.internal.propagation.Restarts;
import io.staffplan.solve.internal.propagation.Shop;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** A greedy start, a dichotomic search on the cost, and then branch and bound. Complete. */
public final class Disjunctive implements Method {
    /** The greedy runs end early once they have used this share of the limits. */
    private static final double MOST_FOR_GREEDY_RUNS = 0.2;
    /** The dichotomic search hands over once the gap is down to this share of the cost. */
    private static final double NARROW_GAP = 0.005;

    private enum Intervals {
        MERGED,
        PAIRWISE
    }

    private record Settings(
            WeightedDegree.Heuristic heuristic,
            Intervals intervals,
            Restarts.Policy restarts,
            int greedyRuns,
            int dichotomyNodes) {}

    @Override
    public Set<Feature> features() {
        return Shop.FEATURES;
    }

    @Override
    public Set<String> parameters() {
        return Set.of("heuristic", "intervals", "restart-base", "restart-growth", "greedy-runs", "dichotomy-nodes");
    }

    @Override
    public void run(Instance instance, Search search) {
        Parameters given = new Parameters(search);
        Settings settings = new Settings(
                given.choice("heuristic", WeightedDegree.Heuristic.TDOM_TW),
                given.choice("intervals", Intervals.MERGED),
                new Restarts.Policy(
                        given.whole("restart-base", 1, 256), 1 + given.whole("restart-growth", 0, 30) / 100.0),
                given.whole("greedy-runs", 0, Feature.of(instance).contains(Feature.MAX_LAGS) ? 1000 : 1),
                given.whole("dichotomy-nodes", 0, 20_000));
        given.requireValid();
        Shop shop = new Shop(instance);
        List<Disjunct> disjuncts = disjunctsOf(shop, settings.intervals);
        Workers.run(search, worker -> {
            Effort effort = new Effort(shop, search, worker);
            Model model = new Model(shop, List.of(), disjuncts);
            if (model.mayImprove(effort)) {
                GreedyStart greedy = new GreedyStart(model, effort);
                for (int run = 0; run < settings.greedyRuns && !effort.isOver(); run++) {
                    greedy.dive();
                    if (search.progress(effort.steps()) >= MOST_FOR_GREEDY_RUNS) {
                        break;
                    }
                }
                model.raiseLowerBound(effort);
                bisect(model, effort, settings);
                branchAndBound(model, effort, settings);
            }
        });
    }

    private static List<Disjunct> disjunctsOf(Shop shop, Intervals intervals) {
        List<Disjunct> pairs = Conflicts.all(shop);
        List<Disjunct> disjuncts =
                new ArrayList<>(intervals == Intervals.MERGED && shop.hasBlocks() ? Conflicts.merged(pairs) : pairs);
        for (Penalty penalty : shop.penalties()) {
            if (penalty.early() > 0) {
                disjuncts.add(endsBy(penalty, penalty.due() - 1));
                disjuncts.add(endsBy(penalty, penalty.due()));
            }
        }
        return disjuncts;
    }

    /** With the minute before the due date this is model 2's Boolean "early"; with the due date, its "late". */
    private static Disjunct endsBy(Penalty penalty, int minute) {
        return new Disjunct(
                new Lag(penalty.variable(), -minute, Shop.ORIGIN),
                new Lag(Shop.ORIGIN, minute + 1, penalty.variable()));
    }

    /** Asks for any schedule in the cheaper half of the gap. A step that runs out of nodes counts as a no, unproved. */
    private static void bisect(Model model, Effort effort, Settings settings) {
        double low = effort.lowerBound();
        while (settings.dichotomyNodes > 0 && low < (1 - NARROW_GAP) * effort.upperBound() - 1 && !effort.isOver()) {
            double middle = (low + effort.upperBound()) / 2;
            if (Double.isInfinite(middle)) {
                return;
            }
            Outcome outcome = Outcome.CUT_SHORT;
            try (Restarts restarts = new Restarts(model.network, effort, settings.restarts)) {
                model.limitCost(middle);
                long lastNode = effort.steps() + settings.dichotomyNodes;
                while (outcome == Outcome.CUT_SHORT && effort.steps() < lastNode && !effort.isOver()) {
                    outcome = restarts.runOnce(new WeightedDegree(model, effort, settings.heuristic, Branching.DONE));
                }
            }
            if (outcome == Outcome.EXHAUSTED) {
                effort.refuted(middle);
            }
            low = Math.max(effort.lowerBound(), outcome == Outcome.DONE ? low : middle);
        }
    }

    private static void branchAndBound(Model model, Effort effort, Settings settings) {
        try (Restarts restarts = new Restarts(model.network, effort, settings.restarts)) {
            while (!effort.isOver() && model.mayImprove(effort)) {
                Branching branching = new WeightedDegree(model, effort, settings.heuristic, Branching.DEAD_END);
                if (restarts.runOnce(branching) == Outcome.EXHAUSTED) {
                    effort.exhausted();
                    return;
                }
            }
        }
    }
}
