package io.staffplan.solve.internal.discrepancy;

import io.staffplan.solve.internal.propagation.Effort;
import io.staffplan.solve.internal.propagation.Model;
import io.staffplan.solve.internal.propagation.Network;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Formulation 2: a variable for the order of each pair of tasks on a machine. An order's support is the sum, over all
 * tasks, of the share of their windows that survives its propagation.
 */
final class PairOrders implements Formulation<Integer> {
    private final Model model;
    private final Network network;
    private final Effort effort;
    private final Deque<Long> marks = new ArrayDeque<>();
    private final double[] sharePerStart;

    PairOrders(Model model, Effort effort) {
        this.model = model;
        this.effort = effort;
        network = model.network;
        sharePerStart = new double[model.shop.instance.taskCount];
    }

    @Override
    public boolean isSolved() {
        return network.openCount() == 0;
    }

    @Override
    public List<Integer> choices() {
        Arrays.setAll(sharePerStart, task -> 1.0 / network.size(model.shop.variableOf(task)));
        int[] open = IntStream.range(0, network.openCount())
                .map(network::openLiteral)
                .sorted()
                .toArray();
        List<Integer> choices = List.of();
        double lowest = Double.POSITIVE_INFINITY;
        for (int literal : open) {
            double first = support(literal);
            double second = support(literal ^ 1);
            int better = first >= second ? literal : literal ^ 1;
            if (first == 0 || second == 0) {
                return List.of(better);
            }
            if (first + second < lowest) {
                lowest = first + second;
                choices = List.of(better, better ^ 1);
            }
            if (effort.isOver()) {
                break;
            }
        }
        return choices;
    }

    @Override
    public boolean assign(Integer literal) {
        marks.push(network.mark());
        return network.decide(literal);
    }

    @Override
    public void retract() {
        network.undo(marks.pop());
    }

    @Override
    public int[] times() {
        return model.cheapestTimes();
    }

    private double support(int literal) {
        long mark = network.mark();
        double support = 0;
        if (network.decide(literal)) {
            for (int task = 0; task < sharePerStart.length; task++) {
                support += network.size(model.shop.variableOf(task)) * sharePerStart[task];
            }
        }
        network.undo(mark);
        return support;
    }
}
