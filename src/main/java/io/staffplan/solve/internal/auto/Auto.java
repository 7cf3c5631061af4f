package io.staffplan.solve.internal.auto;

import io.staffplan.solve.internal.Feature;
import io.staffplan.solve.internal.Instance;
import io.staffplan.solve.internal.Method;
import io.staffplan.solve.internal.Search;
import io.staffplan.solve.internal.Workers;
import io.staffplan.solve.internal.bound.Bounds;
import io.staffplan.solve.internal.bound.Proof;
import io.staffplan.solve.internal.portfolio.PortfolioSearch;
import io.staffplan.solve.internal.shop.ShopSearch;
import io.staffplan.solve.internal.tight.Tight;
import java.util.EnumSet;
import java.util.Set;

/** The default method: a first plan and a bound, then the search that is strongest on problems of this shape. */
public final class Auto implements Method {
    @Override
    public Set<Feature> features() {
        return EnumSet.allOf(Feature.class);
    }

    @Override
    public void run(Instance instance, Search search) {
        PortfolioSearch portfolio = new PortfolioSearch(instance, search);
        Bounds.prove(instance, search);
        Proof.attempt(instance, search);
        if (search.shouldStop(0)) {
            return;
        }
        boolean live = search.options().bestEffort() || search.anchor() != null;
        if (!live && Tight.suits(instance)) {
            double share = Tight.shareForLocalSearch(instance);
            if (share > 0) {
                Workers.run(search, worker -> portfolio.work(worker, share));
            }
            new Tight().run(instance, search);
            return;
        }
        if (!live) {
            Tight.attemptProof(instance, search);
        }
        if (!live && ShopSearch.suits(instance)) {
            Workers.run(search, new ShopSearch(instance, search)::work);
        } else {
            Workers.run(search, worker -> portfolio.work(worker, 1));
        }
    }
}
