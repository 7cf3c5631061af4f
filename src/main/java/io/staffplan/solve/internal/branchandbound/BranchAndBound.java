package io.staffplan.solve.internal.branchandbound;

import io.staffplan.solve.internal.Feature;
import io.staffplan.solve.internal.Instance;
import io.staffplan.solve.internal.Method;
import io.staffplan.solve.internal.Parameters;
import io.staffplan.solve.internal.Search;
import io.staffplan.solve.internal.propagation.Effort;
import io.staffplan.solve.internal.propagation.Model;
import io.staffplan.solve.internal.propagation.Shop;
import io.staffplan.solve.internal.propagation.StartDomains;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;

/** Places the first open task of a job at its earliest start, or rules that start out. Complete, on one thread. */
public final class BranchAndBound implements Method {
    private enum Starts {
        /** In order of time, and only where the task cannot be moved earlier. Some best schedule is of that kind. */
        JUSTIFIED,
        /** As in the paper: the jobs' first tasks, then their second ones, each at every start in turn. */
        ALL
    }

    private static final Set<Feature> FEATURES = Set.of(Feature.POOLS, Feature.RELEASES, Feature.DEADLINES);

    /** Searches within a share of the limits. It leaves alone an instance that it would refuse. */
    public static void attempt(Instance instance, Search search, double share) {
        if (FEATURES.containsAll(Feature.of(instance)) && Shop.fits(instance)) {
            Model model = modelOf(instance);
            if (StartDomains.fit(model)) {
                solve(model, Starts.JUSTIFIED, new Effort(model.shop, search, 0, share));
            }
        }
    }

    @Override
    public Set<Feature> features() {
        return FEATURES;
    }

    @Override
    public Set<String> parameters() {
        return Set.of("starts");
    }

    @Override
    public void run(Instance instance, Search search) {
        Parameters given = new Parameters(search);
        Starts starts = given.choice("starts", Starts.JUSTIFIED);
        given.requireValid();

        Model model = modelOf(instance);
        solve(model, starts, new Effort(model.shop, search, 0));
    }

    /** Without disjuncts, its windows are those of the paper's algorithm 1. */
    private static Model modelOf(Instance instance) {
        return new Model(new Shop(instance), List.of(), List.of());
    }

    private static void solve(Model model, Starts starts, Effort effort) {
        Shop shop = model.shop;
        if (model.mayImprove(effort)) {
            StartDomains domains = StartDomains.of(model).keeping(new PossibleStarts(shop)::of);
            if (domains == null || searchAll(new PartialSchedule(shop, domains), starts, model, effort)) {
                effort.exhausted();
            }
        }
    }

    /** Says whether it has seen the whole tree. */
    private static boolean searchAll(PartialSchedule root, Starts starts, Model model, Effort effort) {
        Deque<PartialSchedule> open = new ArrayDeque<>(List.of(root));
        while (!open.isEmpty() && effort.step()) {
            PartialSchedule node = open.pop();
            int task = starts == Starts.ALL ? node.firstInItsJob() : node.firstInTime();
            if (node.isComplete()) {
                effort.offer(model.shop.timesAt(node.starts()));
                model.raiseLowerBound(effort);
            } else if (task != Instance.NONE) {
                int now = starts == Starts.ALL ? 0 : node.earliest(task);
                if (node.leastMakespan(now) < effort.upperBound()) {
                    (starts == Starts.ALL ? node.skipping(task) : node.postponing(task)).ifPresent(open::push);
                    node.placing(task).ifPresent(open::push);
                }
            }
        }
        return open.isEmpty();
    }
}
