package io.staffplan.solve.internal.disjunctive;

import io.staffplan.solve.internal.Arc;
import io.staffplan.solve.internal.Instance;
import io.staffplan.solve.internal.propagation.Branching;
import io.staffplan.solve.internal.propagation.DepthFirst;
import io.staffplan.solve.internal.propagation.Effort;
import io.staffplan.solve.internal.propagation.Model;
import io.staffplan.solve.internal.propagation.Network;
import io.staffplan.solve.internal.propagation.Outcome;
import io.staffplan.solve.internal.propagation.Shop;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Algorithm 1: takes the jobs in random order, and puts each task of the new job ahead of the earlier jobs' tasks
 * wherever that can be done. The job's end is then capped, with room left inside it for the jobs to come.
 */
public final class GreedyStart {
    private static final int DEAD_ENDS_PER_JOB = 1000;

    private final Model model;
    private final Network network;
    private final Instance instance;
    private final Effort effort;
    private final DepthFirst tree;
    /** For each variable that stands for tasks, their job. */
    private final int[] jobOf;

    public GreedyStart(Model model, Effort effort) {
        this.model = model;
        this.effort = effort;
        network = model.network;
        instance = model.shop.instance;
        tree = new DepthFirst(network, effort);
        jobOf = new int[network.variableCount()];
        Arrays.fill(jobOf, Instance.NONE);
        for (int task = 0; task < instance.taskCount; task++) {
            jobOf[model.shop.variableOf(task)] = instance.project[task];
        }
    }

    /** Offers one schedule, unless hard dates get in the way. */
    public void dive() {
        long root = network.mark();
        model.limitCost(Double.POSITIVE_INFINITY);
        boolean[] fixed = new boolean[instance.projectCount];
        boolean alive = true;
        for (int job : effort.shuffled(IntStream.range(0, fixed.length).toArray())) {
            fixed[job] = true;
            alive = alive && decideAll(literalsAhead(job, fixed)) && capEnd(job);
        }
        if (alive
                && decideAll(IntStream.range(0, network.openCount())
                        .map(network::openLiteral)
                        .toArray())) {
            effort.offer(model.cheapestTimes());
        }
        network.undo(root);
    }

    private int[] literalsAhead(int job, boolean[] fixed) {
        IntStream.Builder ahead = IntStream.builder();
        for (int index = 0; index < network.openCount(); index++) {
            int literal = network.openLiteral(index);
            int from = jobOf[network.lag(literal).from()];
            int to = jobOf[network.lag(literal).to()];
            if (from != Instance.NONE && to != Instance.NONE && fixed[from] && fixed[to]) {
                ahead.add(from == job ? literal : literal ^ 1);
            }
        }
        return effort.shuffled(ahead.build().toArray());
    }

    private boolean decideAll(int[] literals) {
        return tree.explore(() -> firstOpen(literals), DEAD_ENDS_PER_JOB) == Outcome.DONE;
    }

    private int firstOpen(int[] literals) {
        for (int literal : literals) {
            if (network.isOpen(literal)) {
                return literal;
            }
        }
        return Branching.DONE;
    }

    /** A lag without a maximum stretches as far as the task's earliest start needs. */
    private boolean capEnd(int job) {
        Shop shop = model.shop;
        int last = instance.firstTask[job + 1] - 1;
        long stretched = model.earliestStart(instance.firstTask[job]);
        for (int task = instance.firstTask[job]; task <= last; task++) {
            for (Arc arc : instance.predecessors[task]) {
                stretched += shop.work(arc.task()) + (arc.hasMaxLag() ? arc.maxLag() : arc.minLag());
            }
        }
        int cap = (int) Math.max(model.earliestStart(last), Math.min(stretched, model.latestStart(last)));
        return network.narrow(shop.variableOf(last), 0, cap - shop.offsetOf(last)) && network.propagate();
    }
}
