package io.staffplan.solve.internal.tight;

import io.staffplan.solve.internal.Instance;
import io.staffplan.solve.internal.propagation.Conflicts;
import io.staffplan.solve.internal.propagation.DepthFirst;
import io.staffplan.solve.internal.propagation.Effort;
import io.staffplan.solve.internal.propagation.Lag;
import io.staffplan.solve.internal.propagation.Model;
import io.staffplan.solve.internal.propagation.Outcome;
import io.staffplan.solve.internal.propagation.Shop;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Frees some tasks, keeps the order of the rest, and searches briefly for the cheapest schedule. As in annealing, that
 * may cost a little more than the last one. The heat falls to nothing over each cycle, and cycles grow longer, so the
 * search needs no knowledge of its time limit.
 */
final class NeighbourhoodSearch {
    private static final int DEAD_ENDS = 100;
    /** The first heat of a cycle, as a share of what it costs to delay a project by an average task. */
    private static final double HEAT = 0.4;

    private static final long FIRST_CYCLE_NODES = 10_000;

    private final Shop shop;
    private final Effort effort;
    private final NeighbourhoodChoice choice;
    private final double hottest;
    private int @Nullable [] current;
    private long cycleLength = FIRST_CYCLE_NODES;
    private long cycleEnd;

    NeighbourhoodSearch(Shop shop, Effort effort) {
        this.shop = shop;
        this.effort = effort;
        choice = new NeighbourhoodChoice(shop.instance.taskCount);
        double work = IntStream.range(0, shop.instance.taskCount)
                .map(shop::work)
                .average()
                .orElse(0);
        double weight = shop.penalties().stream()
                .mapToDouble(penalty -> Math.max(penalty.early(), penalty.late()))
                .average()
                .orElse(0);
        hottest = HEAT * work * weight;
    }

    /** Searches about this many nodes, if there is a schedule to start from. */
    void search(int nodes) {
        long lastNode = effort.steps() + nodes;
        while (effort.steps() < lastNode && effort.step()) {
            if (current == null || effort.steps() >= cycleEnd) {
                current = current == null || effort.random().nextBoolean()
                        ? effort.best().orElse(null)
                        : current;
                if (current == null) {
                    return;
                }
                cycleLength += cycleLength / 4;
                cycleEnd = effort.steps() + cycleLength;
            }
            current = neighbourOf(current, hottest * (cycleEnd - effort.steps()) / cycleLength);
        }
    }

    private int[] neighbourOf(int[] times, double heat) {
        SplittableRandom random = effort.random();
        Neighbourhood kind = choice.draw(random);
        int[] byStart = shop.scheduleAt(times).tasksByStart(shop.instance);
        boolean[] free = kind.pick(shop, byStart, choice.sizeOf(kind), random);
        Model model = TightModel.of(shop, keptOrder(byStart, free), Conflicts.touching(shop, task -> free[task]));
        model.limitCost(shop.cost(times) - heat * Math.log(1 - random.nextDouble()));
        ClashBranching branching = new ClashBranching(model, effort, null);
        Outcome outcome = new DepthFirst(model.network, effort).explore(branching, DEAD_ENDS);
        int[] next = branching.found().orElse(times);
        choice.learn(kind, outcome == Outcome.EXHAUSTED, shop.cost(next) < shop.cost(times));
        return next;
    }

    private List<Lag> keptOrder(int[] byStart, boolean[] free) {
        List<Lag> lags = new ArrayList<>();
        int[] last = new int[shop.machines.length];
        Arrays.fill(last, Instance.NONE);
        for (int task : byStart) {
            int machine = shop.instance.people[task][0];
            if (!free[task] && shop.work(task) > 0) {
                if (last[machine] != Instance.NONE) {
                    lags.add(shop.before(last[machine], task));
                }
                last[machine] = task;
            }
        }
        return lags;
    }
}
