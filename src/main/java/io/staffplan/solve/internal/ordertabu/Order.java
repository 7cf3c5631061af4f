package io.staffplan.solve.internal.ordertabu;

import io.staffplan.solve.internal.graph.DisjunctiveGraph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The paper's model: one variable for each task, holding its place in a sequence of all tasks. A swap of two values
 * keeps them all different, and is allowed only if each job's values still increase. So no order has a cycle.
 */
final class Order {
    private final DisjunctiveGraph graph;
    private final int[] taskAt;
    private final int[] place;

    /** Draws one of the sequences that give the graph's schedule. The graph follows this order from now on. */
    Order(DisjunctiveGraph graph, SplittableRandom random) {
        this.graph = graph;
        taskAt = new int[graph.none];
        place = new int[graph.none + 1];
        Arrays.fill(place, Integer.MAX_VALUE);
        place[graph.none] = -1;
        List<Integer> ready = IntStream.range(0, graph.none)
                .filter(task -> isReady(task, 0))
                .boxed()
                .collect(Collectors.toCollection(ArrayList::new));
        for (int at = 0; at < taskAt.length; at++) {
            Collections.swap(ready, random.nextInt(ready.size()), ready.size() - 1);
            int task = ready.remove(ready.size() - 1);
            taskAt[at] = task;
            place[task] = at;
            int placed = at + 1;
            IntStream.of(graph.jobNext(task), graph.machineNext(task))
                    .distinct()
                    .filter(next -> next != graph.none && isReady(next, placed))
                    .forEach(ready::add);
        }
    }

    /**
     * The feasible part of the paper's σδ(v): the tasks whose swap with {@code task} takes it before its machine
     * predecessor, and before no other task of its machine or job. They are among the δ places up to that predecessor.
     */
    int[] partners(int task, int delta) {
        int previous = graph.machinePrevious(task);
        int after = Math.max(
                place[previous] - delta,
                Math.max(place[graph.jobPrevious(task)], place[graph.machinePrevious(previous)]));
        return IntStream.rangeClosed(after + 1, place[previous])
                .map(at -> taskAt[at])
                .filter(other -> graph.jobNext(other) == graph.none || place[graph.jobNext(other)] > place[task])
                .toArray();
    }

    void swap(int task, int other) {
        int at = place[task];
        place[task] = place[other];
        place[other] = at;
        taskAt[place[task]] = task;
        taskAt[at] = other;
        graph.sequence(taskAt);
    }

    int[] save() {
        return taskAt.clone();
    }

    void restore(int[] saved) {
        for (int at = 0; at < saved.length; at++) {
            taskAt[at] = saved[at];
            place[saved[at]] = at;
        }
        graph.sequence(taskAt);
    }

    private boolean isReady(int task, int placed) {
        return place[graph.jobPrevious(task)] < placed && place[graph.machinePrevious(task)] < placed;
    }
}
