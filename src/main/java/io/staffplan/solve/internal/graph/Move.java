package io.staffplan.solve.internal.graph;

/**
 * Reverses two tasks of a critical block, by taking one just past the other.
 *
 * @param forward whether {@code first} moves behind {@code second}; otherwise {@code second} moves before {@code first}
 * @param bound the makespan will be no less
 */
public record Move(int first, int second, boolean forward, int bound) {
    public void apply(DisjunctiveGraph graph) {
        if (forward) {
            graph.move(first, second, graph.machineNext(second));
        } else {
            graph.move(second, graph.machinePrevious(first), first);
        }
    }

    /** The exact makespan after the move; the largest int if it closes a cycle. The graph is left to be evaluated. */
    int tryOn(DisjunctiveGraph graph) {
        int moved = forward ? first : second;
        int previous = graph.machinePrevious(moved);
        int next = graph.machineNext(moved);
        apply(graph);
        int makespan = graph.evaluate() ? graph.makespan() : Integer.MAX_VALUE;
        graph.move(moved, previous, next);
        return makespan;
    }
}
