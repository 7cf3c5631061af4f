package io.staffplan.solve.internal.propagation;

import io.staffplan.model.internal.WorkingTime;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Keeps the longest path between every two variables, and rejects each literal that would close a cycle. Bounds miss
 * that while the windows are wide. It pays where a few variables share many disjuncts, as no-wait jobs do.
 */
final class Distances implements Propagator {
    private static final int NO_PATH = -WorkingTime.NEVER;
    private static final int END = -1;

    private final Network network;
    private final int size;
    /** Cell {@code from * size + to} is the least that {@code to - from} can be. */
    private final int[] distance;
    /** For each cell, a linked list of the literals that run the other way. */
    private final int[] firstOpposing;

    private final int[] nextOpposing;
    private final int[] farther;
    /** The size of the trail before each chosen literal was added. */
    private final int[] trailBefore;

    private final Trail trail = new Trail();
    private int nextFixed;
    private int added;

    /** The network must be propagated before it is next marked. */
    Distances(Network network) {
        this.network = network;
        size = network.variableCount();
        distance = new int[size * size];
        Arrays.fill(distance, NO_PATH);
        IntStream.range(0, size).forEach(variable -> distance[variable * size + variable] = 0);
        firstOpposing = new int[distance.length];
        Arrays.fill(firstOpposing, END);
        nextOpposing = new int[2 * network.disjunctCount()];
        for (int literal = 0; literal < nextOpposing.length; literal++) {
            int cell = network.lag(literal).to() * size + network.lag(literal).from();
            nextOpposing[literal] = firstOpposing[cell];
            firstOpposing[cell] = literal;
        }
        farther = new int[size];
        trailBefore = new int[network.disjunctCount()];
        nextFixed = nextOpposing.length;
    }

    @Override
    public boolean propagate() {
        for (; nextFixed < network.state.length; nextFixed++) {
            if (!add(nextFixed)) {
                return false;
            }
        }
        while (added < network.chosenCount()) {
            trailBefore[added] = trail.size();
            if (!add(network.chosen(added++))) {
                return false;
            }
        }
        return true;
    }

    @Override
    public void undo(int chosenCount) {
        if (added > chosenCount) {
            trail.restore(distance, trailBefore[chosenCount]);
            added = chosenCount;
        }
    }

    private boolean add(int literal) {
        Lag lag = network.lag(literal);
        int fromRow = lag.from() * size;
        int toRow = lag.to() * size;
        if (distance[fromRow + lag.to()] >= lag.gap()) {
            return true;
        }
        if (lag.gap() + distance[toRow + lag.from()] > 0) {
            return network.fail(literal);
        }
        int count = 0;
        for (int end = 0; end < size; end++) {
            if (distance[toRow + end] != NO_PATH && lag.gap() + distance[toRow + end] > distance[fromRow + end]) {
                farther[count++] = end;
            }
        }
        for (int row = 0; row < distance.length; row += size) {
            int through = distance[row + lag.from()] + lag.gap();
            if (distance[row + lag.from()] != NO_PATH && through > distance[row + lag.to()]) {
                for (int at = 0; at < count; at++) {
                    if (!lengthen(row + farther[at], through + distance[toRow + farther[at]])) {
                        return false;
                    }
                }
            }
        }
        return true;
    }

    private boolean lengthen(int cell, int length) {
        if (length <= distance[cell]) {
            return true;
        }
        trail.set(distance, cell, length);
        for (int literal = firstOpposing[cell]; literal != END; literal = nextOpposing[literal]) {
            if (network.isOpen(literal) && network.lag(literal).gap() + length > 0 && !network.choose(literal ^ 1)) {
                return false;
            }
        }
        return true;
    }
}
