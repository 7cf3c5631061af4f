package io.staffplan.solve.internal.graph;

import io.staffplan.solve.internal.Instance;
import io.staffplan.solve.internal.Search;
import io.staffplan.solve.internal.dispatch.GifflerThompson;
import io.staffplan.solve.internal.dispatch.Rule;
import java.util.Optional;

/** The first schedule of a local search. */
public final class DispatchedStart {
    private DispatchedStart() {}

    /** Offers the rule's schedule, and returns its graph. Empty if the work does not fit into any plan. */
    public static Optional<DisjunctiveGraph> offer(Instance instance, Rule rule, Search search) {
        return GifflerThompson.schedule(instance, rule, search).map(schedule -> {
            search.offer(schedule);
            DisjunctiveGraph graph = new DisjunctiveGraph(instance);
            graph.sequence(schedule.tasksByStart(instance));
            return graph;
        });
    }
}
