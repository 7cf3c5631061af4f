package io.staffplan.solve.internal.tight;

import io.staffplan.solve.internal.Feature;
import io.staffplan.solve.internal.Instance;
import io.staffplan.solve.internal.Method;
import io.staffplan.solve.internal.Search;
import io.staffplan.solve.internal.Workers;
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

    /** Whether it can take the instance at all, for example to try for a proof. */
    public static boolean handles(Instance instance) {
        return Shop.FEATURES.containsAll(Feature.of(instance)) && Shop.fits(instance);
    }

    /** Whether it is the best method for the instance. */
    public static boolean suits(Instance instance) {
        return handles(instance) && !Collections.disjoint(Feature.of(instance), TIGHT_FEATURES);
    }

    @Override
    public Set<Feature> features() {
        return Shop.FEATURES;
    }

    @Override
    public void run(Instance instance, Search search) {
        Shop shop = new Shop(instance);
        Workers.run(search, worker -> work(shop, new Effort(shop, search, worker), worker == 0));
    }

    private static void work(Shop shop, Effort effort, boolean proving) {
        NeighbourhoodSearch neighbourhoods = new NeighbourhoodSearch(shop, effort);
        try (Prover prover = new Prover(shop, effort)) {
            while (!effort.isOver()) {
                if ((proving || effort.best().isEmpty()) && !prover.takeTurn(NODES_PER_TURN)) {
                    return;
                }
                neighbourhoods.search(NODES_PER_TURN);
            }
        }
    }
}
