package io.staffplan.solve.internal.descent;

import io.staffplan.solve.internal.Feature;
import io.staffplan.solve.internal.Instance;
import io.staffplan.solve.internal.Method;
import io.staffplan.solve.internal.Parameters;
import io.staffplan.solve.internal.Search;
import io.staffplan.solve.internal.dispatch.Rule;
import io.staffplan.solve.internal.graph.DisjunctiveGraph;
import io.staffplan.solve.internal.graph.DispatchedStart;
import io.staffplan.solve.internal.graph.Neighbourhood;
import java.util.Set;

/** The solver {@code descent}: takes the best move until none improves (Wagener and Chevalaz 2023, section 3.1). */
public final class Descent implements Method {
    @Override
    public Set<Feature> features() {
        return Set.of();
    }

    @Override
    public Set<String> parameters() {
        return Set.of(Rule.PARAMETER, Neighbourhood.PARAMETER);
    }

    @Override
    public void run(Instance instance, Search search) {
        Parameters parameters = new Parameters(search);
        Rule rule = parameters.choice(Rule.PARAMETER, Rule.MWKR);
        Neighbourhood neighbourhood = parameters.choice(Neighbourhood.PARAMETER, Neighbourhood.N1);
        parameters.requireValid();
        DispatchedStart.offer(instance, rule, search).ifPresent(graph -> descend(graph, neighbourhood, search));
    }

    private static void descend(DisjunctiveGraph graph, Neighbourhood neighbourhood, Search search) {
        for (long iteration = 0; !search.shouldStop(iteration); iteration++) {
            if (neighbourhood
                    .takeSteepest(graph, move -> true, graph.makespan(), search)
                    .isEmpty()) {
                return;
            }
            search.offer(graph.schedule());
        }
    }
}
