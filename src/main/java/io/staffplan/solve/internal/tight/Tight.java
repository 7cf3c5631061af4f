package io.staffplan.solve.internal.tight;

import io.staffplan.solve.internal.Feature;
import io.staffplan.solve.internal.Instance;
import io.staffplan.solve.internal.Method;
import io.staffplan.solve.internal.Search;
import io.staffplan.solve.internal.Workers;
import io.staffplan.solve.internal.branchandbound.BranchAndBound;
import io.staffplan.solve.internal.propagation.Effort;
import io.staffplan.solve.internal.propagation.Shop;
import java.util.Collections;
import java.util.Set;

/**
 * Large-neighbourhood search on every thread, and on the first one also a complete search that can prove the result. It
 * starts from the best schedule that the search already has.
 */
public final class Tight implements Method {
    private static final Set<Feature> TIGHT_FEATURES =
            Set.of(Feature.MAX_LAGS, Feature.DEADLINES, Feature.FIXED_STARTS, Feature.EARLINESS_TARDINESS);
    private static final int NODES_PER_TURN = 20_000;
    private static final int MOST_TASKS_FOR_A_PROOF = 100;
    private static final int MOST_TASKS_FOR_A_PROOF_WITH_POOLS = 40;
    private static final double SHARE_FOR_A_PROOF = 0.15;
    /** Packing a pool without a gap is what local search does worst, and branch and bound best. */
    private static final double SHARE_FOR_A_PROOF_WITH_POOLS = 0.6;

    private static final double LOCAL_SEARCH_SHARE_PER_TASK = 0.002;
    private static final double MOST_FOR_LOCAL_SEARCH = 0.9;

    /** Whether it is the best method for the instance. */
    public static boolean suits(Instance instance) {
        return handles(instance) && !Collections.disjoint(Feature.of(instance), TIGHT_FEATURES);
    }

    /**
     * The share of the limits that local search should have first. Neighbourhoods of a few dozen tasks take long to bring
     * a large shop near its due dates, though they polish it well.
     */
    public static double shareForLocalSearch(Instance instance) {
        Set<Feature> features = Feature.of(instance);
        if (features.contains(Feature.MAX_LAGS) || instance.taskCount <= MOST_TASKS_FOR_A_PROOF) {
            return 0;
        }
        return Math.min(MOST_FOR_LOCAL_SEARCH, instance.taskCount * LOCAL_SEARCH_SHARE_PER_TASK);
    }

    /** Spends a small share of the limits on a small shop of another kind, to prove a result. Leaves other instances alone. */
    public static void attemptProof(Instance instance, Search search) {
        if (instance.taskCount <= MOST_TASKS_FOR_A_PROOF && handles(instance)) {
            run(new Shop(instance), search, SHARE_FOR_A_PROOF);
        } else if (instance.taskCount <= MOST_TASKS_FOR_A_PROOF_WITH_POOLS) {
            BranchAndBound.attempt(instance, search, SHARE_FOR_A_PROOF_WITH_POOLS);
        }
    }

    @Override
    public Set<Feature> features() {
        return Shop.FEATURES;
    }

    @Override
    public void run(Instance instance, Search search) {
        run(new Shop(instance), search, 1);
    }

    private static void run(Shop shop, Search search, double share) {
        Workers.run(search, worker -> work(shop, search, new Effort(shop, search, worker, share), worker == 0));
    }

    private static boolean handles(Instance instance) {
        return Shop.FEATURES.containsAll(Feature.of(instance)) && Shop.fits(instance);
    }

    private static void work(Shop shop, Search search, Effort effort, boolean proving) {
        NeighbourhoodSearch neighbourhoods = new NeighbourhoodSearch(shop, effort);
        DeadlineRepair repair = null;
        try (Prover prover = new Prover(shop, effort)) {
            while (!effort.isOver()) {
                if ((proving || effort.best().isEmpty()) && !prover.takeTurn(NODES_PER_TURN)) {
                    return;
                }
                if (effort.best().isEmpty()
                        && Feature.of(shop.instance).contains(Feature.DEADLINES)
                        && !effort.isOver()) {
                    repair = repair == null ? new DeadlineRepair(shop.instance, search, effort) : repair;
                    repair.search(NODES_PER_TURN).ifPresent(search::offer);
                }
                neighbourhoods.search(NODES_PER_TURN);
            }
        }
    }
}
