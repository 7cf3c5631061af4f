package io.staffplan.solve.internal.ordertabu;

import io.staffplan.solve.internal.Feature;
import io.staffplan.solve.internal.Instance;
import io.staffplan.solve.internal.Method;
import io.staffplan.solve.internal.Parameters;
import io.staffplan.solve.internal.Search;
import io.staffplan.solve.internal.Workers;
import io.staffplan.solve.internal.dispatch.Rule;
import io.staffplan.solve.internal.graph.DispatchedStart;
import java.util.Set;

/** The solver {@code order-tabu}. Each thread walks from its own sequence of the INSA schedule. */
public final class OrderTabu implements Method {
    @Override
    public Set<Feature> features() {
        return Set.of();
    }

    @Override
    public Set<String> parameters() {
        return Set.of("delta", "list-length", "return-after");
    }

    @Override
    public void run(Instance instance, Search search) {
        Parameters parameters = new Parameters(search);
        Walk.Settings settings = new Walk.Settings(
                parameters.whole("delta", 1, 2),
                parameters.whole("list-length", 1, 6),
                parameters.whole("return-after", 1, 1000));
        parameters.requireValid();
        Workers.run(
                search,
                worker -> Insa.build(instance, search)
                        .or(() -> DispatchedStart.offer(instance, Rule.MWKR, search))
                        .ifPresent(graph -> new Walk(graph, settings, search.random(worker)).run(search)));
    }
}
