package io.staffplan.solve.internal.tight;

import java.util.Arrays;
import java.util.SplittableRandom;

/** Learns which neighbourhoods pay, and how large each can be. Windows suit earliness; whole projects suit short lags. */
final class NeighbourhoodChoice {
    private static final Neighbourhood[] KINDS = Neighbourhood.values();
    private static final int FIRST_SIZE = 10;
    private static final double GROWTH = 1.03;
    private static final double LEARNING_RATE = 0.01;
    /** Keeps every kind in play. */
    private static final double LEAST_WEIGHT = 0.005;

    private final int taskCount;
    /** A size settles where half of the searches finish. */
    private final double[] size = new double[KINDS.length];

    private final double[] successRate = new double[KINDS.length];

    NeighbourhoodChoice(int taskCount) {
        this.taskCount = taskCount;
        Arrays.fill(size, Math.min(taskCount, FIRST_SIZE));
        Arrays.fill(successRate, 0.1);
    }

    Neighbourhood draw(SplittableRandom random) {
        double left = random.nextDouble(Arrays.stream(successRate).sum() + KINDS.length * LEAST_WEIGHT);
        int kind = 0;
        for (; kind < KINDS.length - 1 && left >= successRate[kind] + LEAST_WEIGHT; kind++) {
            left -= successRate[kind] + LEAST_WEIGHT;
        }
        return KINDS[kind];
    }

    /** How many tasks to free. */
    int sizeOf(Neighbourhood kind) {
        return (int) size[indexOf(kind)];
    }

    void learn(Neighbourhood kind, boolean finished, boolean improved) {
        int at = indexOf(kind);
        size[at] = finished ? Math.min(taskCount, size[at] * GROWTH) : Math.max(1, size[at] / GROWTH);
        successRate[at] += LEARNING_RATE * ((improved ? 1 : 0) - successRate[at]);
    }

    private static int indexOf(Neighbourhood kind) {
        return Arrays.asList(KINDS).indexOf(kind);
    }
}
