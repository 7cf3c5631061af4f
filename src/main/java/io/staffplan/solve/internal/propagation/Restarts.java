package io.staffplan.solve.internal.propagation;

/**
 * Depth-first search with geometric restarts that records nogoods. These hold only while the cost limit does not rise,
 * so closing it forgets them and restores the network.
 */
public final class Restarts implements AutoCloseable {
    /** The first run may meet {@code base} dead ends, and each later one {@code factor} times as many. */
    public record Policy(int base, double factor) {}

    private final Network network;
    private final DepthFirst tree;
    private final Nogoods nogoods;
    private final long opened;
    private final double factor;
    private double deadEnds;

    public Restarts(Network network, Effort effort, Policy policy) {
        this.network = network;
        tree = new DepthFirst(network, effort);
        nogoods = new Nogoods(network);
        opened = network.mark();
        factor = policy.factor();
        deadEnds = policy.base();
        network.add(nogoods);
    }

    /** Searches up to the next restart. Only a run that was cut short may be followed by another. */
    public Outcome runOnce(Branching branching) {
        if (!network.propagate()) {
            return Outcome.EXHAUSTED;
        }
        long root = network.mark();
        Outcome outcome = tree.explore(branching, (long) deadEnds);
        deadEnds *= factor;
        network.undo(root);
        return outcome == Outcome.CUT_SHORT && !nogoods.addAll(tree.nogoods()) ? Outcome.EXHAUSTED : outcome;
    }

    @Override
    public void close() {
        network.remove(nogoods);
        network.undo(opened);
    }
}
