package io.staffplan.solve.internal.discrepancy;

import io.staffplan.solve.internal.propagation.Effort;
import io.staffplan.solve.internal.propagation.Model;
import io.staffplan.solve.internal.propagation.Network;
import io.staffplan.solve.internal.propagation.StartDomains;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Formulation 1: a variable for each task's start, with forward checking. A start's support is the sum, over the other
 * future tasks, of the share of their starts that it leaves them. A task's support is the sum over its starts.
 */
final class StartTimes implements Formulation<StartTimes.Placement> {
    enum Support {
        /** From the domains at the node. */
        EXACT,
        /** From the domains at the root. */
        APPROXIMATE
    }

    enum LoadCheck {
        /** Also backs out of a node at which a machine's work no longer fits. That cuts off no schedule. */
        ON,
        OFF
    }

    record Settings(Support forVariables, Support forValues, LoadCheck loadCheck) {}

    record Placement(int task, int start) {}

    /** A domain as a prefix sum, from its earliest start on. */
    private record Shares(int earliest, double[] before) {
        static Shares of(BitSet starts) {
            int earliest = starts.nextSetBit(0);
            double[] before = new double[starts.length() - earliest + 1];
            double share = 1.0 / starts.cardinality();
            for (int at = 1; at < before.length; at++) {
                before[at] = before[at - 1] + (starts.get(earliest + at - 1) ? share : 0);
            }
            return new Shares(earliest, before);
        }

        double before(int minute) {
            return before[Math.max(0, Math.min(minute - earliest, before.length - 1))];
        }
    }

    private final Model model;
    private final Effort effort;
    private final Settings settings;
    private final Shares[] atRoot;
    private final Deque<StartDomains> above = new ArrayDeque<>();
    private StartDomains domains;

    StartTimes(Model model, Effort effort, Settings settings) {
        this.model = model;
        this.effort = effort;
        this.settings = settings;
        domains = StartDomains.of(model);
        atRoot = new Shares[model.shop.instance.taskCount];
        Arrays.setAll(atRoot, task -> Shares.of(domains.startsOf(task)));
    }

    @Override
    public boolean isSolved() {
        return domains.isComplete();
    }

    @Override
    public List<Placement> choices() {
        int[] future = domains.futureTasks();
        int task = future[0];
        double lowest = Double.POSITIVE_INFINITY;
        Shares[] here = new Shares[atRoot.length];
        for (int at = 0; at < future.length && !effort.isOver(); at++) {
            double sum = 0;
            for (double support :
                    supports(future[at], future.length, settings.forVariables == Support.EXACT ? here : atRoot)) {
                sum += support;
            }
            if (sum < lowest) {
                lowest = sum;
                task = future[at];
            }
        }
        return bySupport(task, supports(task, future.length, settings.forValues == Support.EXACT ? here : atRoot));
    }

    @Override
    public boolean assign(Placement placement) {
        above.push(domains);
        StartDomains next = domains.placing(placement.task, placement.start);
        if (next == null) {
            return false;
        }
        domains = next;
        return model.accepts(model.shop.timesAt(next.earliestStarts()))
                && (settings.loadCheck == LoadCheck.OFF || !next.overloads(model.shop));
    }

    @Override
    public void retract() {
        domains = above.pop();
    }

    /** High support favours the ends of a window, so the tasks are moved as early as their order allows. */
    @Override
    public int[] times() {
        int[] times = model.shop.timesAt(domains.earliestStarts());
        Network network = model.network;
        while (network.openCount() > 0) {
            int literal = network.openLiteral(0);
            if (!network.decide(network.lag(literal).holdsAt(times) ? literal : literal ^ 1)) {
                return times;
            }
        }
        return model.cheapestTimes();
    }

    /** The support of each of a task's starts, in rising order of start. Missing shares are filled in from this node. */
    private double[] supports(int task, int futureCount, Shares[] shares) {
        BitSet domain = domains.startsOf(task);
        int[] starts = new int[domain.cardinality()];
        for (int at = 0, start = domain.nextSetBit(0); start >= 0; start = domain.nextSetBit(start + 1)) {
            starts[at++] = start;
        }
        double[] supports = new double[starts.length];
        Arrays.fill(supports, futureCount - 1);
        for (StartDomains.Block block : domains.blocksOf(task)) {
            if (domains.isFuture(block.task())) {
                if (shares[block.task()] == null) {
                    shares[block.task()] = Shares.of(domains.startsOf(block.task()));
                }
                Shares other = shares[block.task()];
                for (int at = 0; at < starts.length; at++) {
                    supports[at] -= other.before(starts[at] + block.until()) - other.before(starts[at] + block.from());
                }
            }
        }
        return supports;
    }

    private List<Placement> bySupport(int task, double[] supports) {
        int[] starts = domains.startsOf(task).stream().toArray();
        return IntStream.range(0, starts.length)
                .boxed()
                .sorted(Comparator.comparingDouble(at -> -supports[at]))
                .map(at -> new Placement(task, starts[at]))
                .toList();
    }
}
