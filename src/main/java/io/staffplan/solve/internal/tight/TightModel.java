package io.staffplan.solve.internal.tight;

import io.staffplan.solve.internal.propagation.Conflicts;
import io.staffplan.solve.internal.propagation.Disjunct;
import io.staffplan.solve.internal.propagation.Lag;
import io.staffplan.solve.internal.propagation.Model;
import io.staffplan.solve.internal.propagation.Shop;
import java.util.List;

/** Builds the strongest model that pays for a shop. */
final class TightModel {
    private static final int MOST_VARIABLES_FOR_DISTANCES = 128;
    private static final int LEAST_TASKS_PER_VARIABLE = 2;

    private TightModel() {}

    static Model of(Shop shop, List<Lag> lags, List<Disjunct> pairs) {
        Model model = new Model(shop, lags, shop.hasBlocks() ? Conflicts.merged(pairs) : pairs);
        int variables = model.network.variableCount();
        if (variables <= MOST_VARIABLES_FOR_DISTANCES
                && LEAST_TASKS_PER_VARIABLE * variables <= shop.instance.taskCount) {
            model.trackDistances();
        }
        return model;
    }
}
