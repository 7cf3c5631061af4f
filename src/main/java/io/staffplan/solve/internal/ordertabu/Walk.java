package io.staffplan.solve.internal.ordertabu;

import io.staffplan.solve.internal.Search;
import io.staffplan.solve.internal.graph.DisjunctiveGraph;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** The paper's Algorithm 1. A move is known by its task v, which goes before its machine predecessor. */
final class Walk {
    /** The paper's δ, tabu list size and K. */
    record Settings(int delta, int listLength, int returnAfter) {}

    private record Pair(int first, int second) {}

    private final DisjunctiveGraph graph;
    private final Settings settings;
    private final SplittableRandom random;
    private final Order order;
    private final Deque<Pair> tabu = new ArrayDeque<>();

    Walk(DisjunctiveGraph graph, Settings settings, SplittableRandom random) {
        this.graph = graph;
        this.settings = settings;
        this.random = random;
        order = new Order(graph, random);
    }

    void run(Search search) {
        search.offer(graph.schedule());
        int[] bestOrder = order.save();
        int best = graph.makespan();
        int sinceBest = 0;
        for (long iteration = 0; !search.shouldStop(iteration); iteration++) {
            boolean returns = sinceBest++ >= settings.returnAfter();
            if (returns) {
                order.restore(bestOrder);
                tabu.clear();
                sinceBest = 0;
            }
            if ((returns || !swapCritical()) && !swapAtRandom()) {
                return;
            }
            if (graph.makespan() < best) {
                best = graph.makespan();
                bestOrder = order.save();
                sinceBest = 0;
                search.offer(graph.schedule());
            }
        }
    }

    /** N1(δ, λ): the best swap by Taillard's estimate at the blocks' ends, or else ever deeper inside them. */
    private boolean swapCritical() {
        List<List<Integer>> blocks = criticalBlocks();
        int deepest = blocks.stream().mapToInt(List::size).max().orElseThrow() / 2;
        for (int lambda = 0; lambda <= deepest; lambda++) {
            Optional<Integer> best = tasksAtDepth(blocks, lambda).stream()
                    .filter(task -> !tabu.contains(new Pair(graph.machinePrevious(task), task)))
                    .filter(task -> order.partners(task, settings.delta()).length > 0)
                    .min(Comparator.comparingInt(graph::estimateSwap));
            if (best.isPresent()) {
                swap(best.get(), partnerBySlack(best.get()));
                return true;
            }
        }
        return false;
    }

    /** N2(δ): any swap of any task. False if there is none. */
    private boolean swapAtRandom() {
        int[] tasks = IntStream.range(0, graph.none).toArray();
        for (int left = tasks.length; left > 0; left--) {
            int at = random.nextInt(left);
            int[] partners = order.partners(tasks[at], settings.delta());
            if (partners.length > 0) {
                swap(tasks[at], partners[random.nextInt(partners.length)]);
                return true;
            }
            tasks[at] = tasks[left - 1];
        }
        return false;
    }

    /** The paper's Vλ. At depth 0 it leaves out the two ends of the path, where a swap cannot shorten it. */
    private static List<Integer> tasksAtDepth(List<List<Integer>> blocks, int lambda) {
        List<Integer> tasks = new ArrayList<>();
        for (int at = 0; at < blocks.size(); at++) {
            List<Integer> block = blocks.get(at);
            if (lambda + 1 < block.size() && lambda <= block.size() / 2) {
                if (lambda > 0 || at > 0) {
                    tasks.add(block.get(lambda + 1));
                }
                if (lambda > 0 || at < blocks.size() - 1) {
                    tasks.add(block.get(block.size() - 1 - lambda));
                }
            }
        }
        return tasks;
    }

    /** The partner whose own slack gains the most from the swap. */
    private int partnerBySlack(int task) {
        int[] partners = order.partners(task, settings.delta());
        int best = partners[0];
        int mostGain = Integer.MIN_VALUE;
        for (int at = 0; partners.length > 1 && at < partners.length; at++) {
            int before = graph.slack(partners[at]);
            order.swap(task, partners[at]);
            int gain = graph.slack(partners[at]) - before;
            order.swap(task, partners[at]);
            if (gain >= mostGain) {
                mostGain = gain;
                best = partners[at];
            }
        }
        return best;
    }

    private void swap(int task, int partner) {
        tabu.addLast(new Pair(task, graph.machinePrevious(task)));
        if (tabu.size() > settings.listLength()) {
            tabu.removeFirst();
        }
        order.swap(task, partner);
    }

    /** The blocks of one critical path, drawn at random where it forks. */
    private List<List<Integer>> criticalBlocks() {
        int[] sources = IntStream.range(0, graph.none)
                .filter(task -> graph.slack(task) == 0 && graph.end(task) == graph.duration(task))
                .toArray();
        int task = sources[random.nextInt(sources.length)];
        List<List<Integer>> blocks = new ArrayList<>();
        blocks.add(new ArrayList<>());
        while (true) {
            blocks.get(blocks.size() - 1).add(task);
            boolean byJob = graph.isCritical(task, graph.jobNext(task));
            if (graph.isCritical(task, graph.machineNext(task)) && (!byJob || random.nextBoolean())) {
                task = graph.machineNext(task);
            } else if (byJob) {
                task = graph.jobNext(task);
                blocks.add(new ArrayList<>());
            } else {
                return blocks;
            }
        }
    }
}
