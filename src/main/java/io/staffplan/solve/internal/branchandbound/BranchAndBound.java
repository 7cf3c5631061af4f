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
import java.util.EnumSet;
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

    @Override
    public Set<Feature> features() {
        return EnumSet.of(Feature.POOLS, Feature.RELEASES, Feature.DEADLINES);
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

        Shop shop = new Shop(instance);
        Effort effort = new Effort(shop, search, 0);
        // Without disjuncts, the model's windows are those of the paper's algorithm 1.
        Model model = new Model(shop, List.of(), List.of());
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
                boolean first = Double.isInfinite(effort.upperBound());
                effort.offer(model.shop.timesAt(node.starts()));
                if (first) {
                    model.raiseLowerBound(effort);
                }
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
