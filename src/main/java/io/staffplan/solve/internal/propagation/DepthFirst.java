package io.staffplan.solve.internal.propagation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Depth-first search over a network's disjuncts. */
public final class DepthFirst {
    private final Network network;
    private final Effort effort;
    private final int[] literals;
    private final long[] marks;
    private final boolean[] refuted;
    private int depth;

    public DepthFirst(Network network, Effort effort) {
        this.network = network;
        this.effort = effort;
        literals = new int[network.disjunctCount()];
        marks = new long[literals.length];
        refuted = new boolean[literals.length];
    }

    /** Searches below the network's present state, and leaves it at the node where the search ended. */
    public Outcome explore(Branching branching, long deadEnds) {
        depth = 0;
        long deadEndsLeft = deadEnds;
        boolean alive = network.propagate();
        while (true) {
            if (alive && !effort.step()) {
                return Outcome.CUT_SHORT;
            }
            int literal = alive ? branching.next() : Branching.DEAD_END;
            if (literal == Branching.DONE) {
                return Outcome.DONE;
            } else if (literal != Branching.DEAD_END) {
                literals[depth] = literal;
                marks[depth] = network.mark();
                refuted[depth++] = false;
                alive = network.decide(literal);
            } else if (!backtrack()) {
                return Outcome.EXHAUSTED;
            } else if (--deadEndsLeft <= 0) {
                return Outcome.CUT_SHORT;
            } else {
                alive = network.decide(literals[depth - 1] ^ 1);
            }
        }
    }

    /** For each finished subtree beside the last path, a clause that forbids the decisions which lead into it. */
    List<int[]> nogoods() {
        List<int[]> clauses = new ArrayList<>();
        int[] clause = new int[depth];
        int length = 0;
        for (int level = 0; level < depth; level++) {
            clause[length] = literals[level] ^ 1;
            if (refuted[level]) {
                clauses.add(Arrays.copyOf(clause, length + 1));
            } else {
                length++;
            }
        }
        return clauses;
    }

    private boolean backtrack() {
        while (depth > 0 && refuted[depth - 1]) {
            depth--;
        }
        if (depth > 0) {
            network.undo(marks[depth - 1]);
            refuted[depth - 1] = true;
        }
        return depth > 0;
    }
}
