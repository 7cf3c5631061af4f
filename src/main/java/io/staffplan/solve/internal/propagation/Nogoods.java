package io.staffplan.solve.internal.propagation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Clauses over literals that keep a search out of the subtrees it has finished. Each watches its first two. */
final class Nogoods implements Propagator {
    private final Network network;
    private final Map<Integer, List<int[]>> watchers = new HashMap<>();
    private final BitSet watched = new BitSet();
    private int seen;

    Nogoods(Network network) {
        this.network = network;
    }

    /** Adds clauses whose literals are all open, and propagates. */
    boolean addAll(List<int[]> clauses) {
        for (int[] clause : clauses) {
            if (clause.length > 1) {
                watch(clause[0], clause);
                watch(clause[1], clause);
            }
        }
        return clauses.stream().allMatch(clause -> clause.length > 1 || network.decide(clause[0]));
    }

    @Override
    public boolean propagate() {
        while (seen < network.chosenCount()) {
            int literal = network.chosen(seen++) ^ 1;
            if (watched.get(literal) && !wake(literal)) {
                return false;
            }
        }
        return true;
    }

    @Override
    public void undo(int chosenCount) {
        seen = Math.min(seen, chosenCount);
    }

    private boolean wake(int rejected) {
        List<int[]> clauses = watchersOf(rejected);
        for (int at = clauses.size() - 1; at >= 0; at--) {
            int[] clause = clauses.get(at);
            clause[0] = clause[0] == rejected ? clause[1] : clause[0];
            clause[1] = rejected;
            if (network.state[clause[0]] == Network.CHOSEN) {
                continue;
            }
            int other = 2;
            while (other < clause.length && network.state[clause[other]] == Network.REJECTED) {
                other++;
            }
            if (other < clause.length) {
                clause[1] = clause[other];
                clause[other] = rejected;
                watch(clause[1], clause);
                Collections.swap(clauses, at, clauses.size() - 1);
                clauses.remove(clauses.size() - 1);
            } else if (!network.choose(clause[0])) {
                return false;
            }
        }
        return true;
    }

    private void watch(int literal, int[] clause) {
        watched.set(literal);
        watchersOf(literal).add(clause);
    }

    private List<int[]> watchersOf(int literal) {
        return watchers.computeIfAbsent(literal, unwatched -> new ArrayList<>());
    }
}
