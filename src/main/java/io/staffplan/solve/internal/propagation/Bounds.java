package io.staffplan.solve.internal.propagation;

import java.util.stream.IntStream;

/** The bounds of a {@link Network}'s nodes, with a trail to undo them and a queue of those that have risen. */
final class Bounds {
    private final int[] bound;
    /**
     * Where the chain of pushes began that last raised each node, and its length. A chain that comes back to its source,
     * or is longer than any path, is a cycle, which would otherwise creep up to the horizon.
     */
    private final int[] source;

    private final int[] hops;
    private final boolean[] queued;
    private final int[] queue;
    private int head;
    private int tail;
    private final Trail trail = new Trail();

    /** Every node starts in the queue. */
    Bounds(int[] earliest, int[] latest) {
        bound = new int[2 * earliest.length];
        source = IntStream.range(0, bound.length).toArray();
        hops = new int[bound.length];
        queued = new boolean[bound.length];
        queue = new int[2 * Integer.highestOneBit(bound.length + 1)];
        for (int variable = 0; variable < earliest.length; variable++) {
            bound[2 * variable] = earliest[variable];
            bound[2 * variable + 1] = -latest[variable];
            enqueue(2 * variable);
            enqueue(bound.length - 1 - 2 * variable);
        }
    }

    int of(int node) {
        return bound[node];
    }

    boolean raise(int node, int value) {
        return value <= bound[node] || set(node, value, node, 0);
    }

    boolean push(int node, int gap, int target) {
        int value = bound[node] + gap;
        return value <= bound[target]
                || (target != source[node]
                        && hops[node] < bound.length
                        && set(target, value, source[node], hops[node] + 1));
    }

    boolean pushAlongNewEdge(int node, int gap, int target) {
        int value = bound[node] + gap;
        return value <= bound[target] || set(target, value, node, 1);
    }

    boolean hasRisen() {
        return head != tail;
    }

    int nextRisen() {
        int node = queue[head];
        head = (head + 1) & (queue.length - 1);
        queued[node] = false;
        return node;
    }

    int mark() {
        return trail.size();
    }

    void undo(int mark) {
        while (hasRisen()) {
            nextRisen();
        }
        trail.restore(bound, mark);
    }

    private boolean set(int node, int value, int chainSource, int chainLength) {
        if (value + bound[node ^ 1] > 0) {
            return false;
        }
        trail.set(bound, node, value);
        source[node] = chainSource;
        hops[node] = chainLength;
        enqueue(node);
        return true;
    }

    private void enqueue(int node) {
        if (!queued[node]) {
            queued[node] = true;
            queue[tail] = node;
            tail = (tail + 1) & (queue.length - 1);
        }
    }
}
