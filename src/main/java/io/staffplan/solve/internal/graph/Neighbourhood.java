package io.staffplan.solve.internal.graph;

import io.staffplan.solve.internal.Search;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** The neighbourhoods of Wagener and Chevalaz (2023), section 2.3. Both cover every critical path. */
public enum Neighbourhood {
    /** Swaps two successive tasks of a critical block. */
    N1,
    /** Takes a task to the front or the rear of its critical block. */
    N2;

    public static final String PARAMETER = "neighbourhood";

    /**
     * Makes the allowed move to the least makespan, if that is below a limit. A move is evaluated exactly only if its
     * estimate leaves it a chance (section 2.4).
     */
    public Optional<Move> takeSteepest(DisjunctiveGraph graph, Predicate<Move> allowed, int below, Search search) {
        List<Move> moves = moves(graph);
        moves.sort(Comparator.comparingInt(Move::bound));
        Move best = null;
        int least = below;
        for (Move move : moves) {
            if (move.bound() < least && allowed.test(move) && !search.shouldStop(0)) {
                int makespan = move.tryOn(graph);
                if (makespan < least) {
                    least = makespan;
                    best = move;
                }
            }
        }
        if (best != null) {
            best.apply(graph);
        }
        graph.evaluate();
        return Optional.ofNullable(best);
    }

    List<Move> moves(DisjunctiveGraph graph) {
        List<Move> moves = new ArrayList<>();
        for (int front = 0; front < graph.none; front++) {
            if (!graph.isCritical(graph.machinePrevious(front), front)) {
                addBlock(graph, front, moves);
            }
        }
        return moves;
    }

    private void addBlock(DisjunctiveGraph graph, int front, List<Move> moves) {
        int rear = front;
        while (graph.isCritical(rear, graph.machineNext(rear))) {
            rear = graph.machineNext(rear);
        }
        for (int task = front; task != rear; task = graph.machineNext(task)) {
            int next = graph.machineNext(task);
            if (this == N1 || task == front || next == rear) {
                moves.add(new Move(task, next, true, graph.estimateSwap(next)));
            }
            if (this == N2 && next != rear) {
                moves.add(new Move(task, rear, true, 0));
            }
            if (this == N2 && task != front) {
                moves.add(new Move(front, next, false, 0));
            }
        }
    }
}
