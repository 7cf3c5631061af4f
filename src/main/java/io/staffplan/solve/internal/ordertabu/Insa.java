package io.staffplan.solve.internal.ordertabu;

import io.staffplan.solve.internal.Instance;
import io.staffplan.solve.internal.Search;
import io.staffplan.solve.internal.graph.DisjunctiveGraph;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Nowicki and Smutnicki's insertion start. It begins with the longest job, then inserts the other tasks, longest first,
 * each where the longest path through it is shortest.
 */
final class Insa {
    private Insa() {}

    /** Empty if the time ran out first. */
    static Optional<DisjunctiveGraph> build(Instance instance, Search search) {
        DisjunctiveGraph graph = new DisjunctiveGraph(instance);
        int longestJob = instance.project[
                IntStream.range(0, graph.none)
                        .filter(task -> graph.slack(task) == 0)
                        .findFirst()
                        .orElseThrow()];
        List<Integer> tasks = IntStream.range(0, graph.none)
                .filter(graph::holdsMachine)
                .boxed()
                .sorted(Comparator.comparing((Integer task) -> instance.project[task] != longestJob)
                        .thenComparingInt(task -> -graph.duration(task)))
                .toList();
        Map<Integer, List<Integer>> machines = new HashMap<>();
        for (int task : tasks) {
            if (search.shouldStop(-1)) {
                return Optional.empty();
            }
            insert(
                    graph,
                    task,
                    machines.computeIfAbsent(
                            graph.machine(task), none -> new ArrayList<>(List.of(graph.none, graph.none))));
        }
        return Optional.of(graph);
    }

    /** The machine's order has "no task" at both ends. Some place in it always closes no cycle. */
    private static void insert(DisjunctiveGraph graph, int task, List<Integer> machine) {
        List<Integer> places = IntStream.range(1, machine.size())
                .boxed()
                .sorted(Comparator.comparingInt(
                        at -> graph.estimateInsertion(task, machine.get(at - 1), machine.get(at))))
                .toList();
        for (int at : places) {
            graph.move(task, machine.get(at - 1), machine.get(at));
            if (graph.evaluate()) {
                machine.add(at, task);
                return;
            }
        }
    }
}
