package io.staffplan.solve.internal.tight;

import io.staffplan.model.Objective;
import io.staffplan.model.Problem;
import io.staffplan.solve.SolveOptions;
import io.staffplan.solve.internal.Instance;
import io.staffplan.solve.internal.Schedule;
import io.staffplan.solve.internal.Search;
import io.staffplan.solve.internal.disjunctive.GreedyStart;
import io.staffplan.solve.internal.propagation.Conflicts;
import io.staffplan.solve.internal.propagation.Effort;
import io.staffplan.solve.internal.propagation.Model;
import io.staffplan.solve.internal.propagation.Shop;
import java.util.List;
import java.util.Optional;

/**
 * Looks for a first schedule under deadlines by treating them as due dates and searching the lateness away. On a large
 * shop that succeeds long before a tree search does.
 */
final class DeadlineRepair {
    private final Search relaxed;
    private final NeighbourhoodSearch neighbourhoods;

    DeadlineRepair(Instance instance, Search search, Effort effort) {
        Problem problem = instance.problem;
        Shop shop = new Shop(new Instance(problem.withObjective(Objective.TARDINESS)
                .withProjects(problem.projects().stream()
                        .map(project -> project.toBuilder()
                                .due(project.deadline())
                                .deadline(null)
                                .lateWeight(1)
                                .build())
                        .toList())));
        SolveOptions options = SolveOptions.builder()
                .iterations(Long.MAX_VALUE)
                .seed(effort.random().nextLong())
                .cancelWhen(effort::isOver)
                .build();
        relaxed = new Search(shop.instance, options, System.nanoTime());
        Optional.ofNullable(search.best()).ifPresent(found -> relaxed.offer(found.schedule()));
        Effort own = new Effort(shop, relaxed, 0);
        Model model = TightModel.of(shop, List.of(), Conflicts.all(shop));
        if (model.network.propagate()) {
            new GreedyStart(model, own).dive();
        }
        neighbourhoods = new NeighbourhoodSearch(shop, own);
    }

    /** Searches about this many nodes. Returns a schedule once it has one that keeps the deadlines. */
    Optional<Schedule> search(int nodes) {
        neighbourhoods.search(nodes);
        return Optional.ofNullable(relaxed.best())
                .filter(found -> relaxed.upperBound() == 0)
                .map(Search.Found::schedule);
    }
}
