package io.staffplan.solve.internal.propagation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Keeps variables bounds-consistent under lags and disjuncts, and takes changes back.
 *
 * <p>Disjunct {@code d} has the <em>literals</em> {@code 2d} and {@code 2d + 1}; the fixed lags follow as literals that
 * are always chosen. Variable {@code v} has the <em>nodes</em> {@code 2v}, with its earliest value, and {@code 2v + 1},
 * with its latest value negated. So bounds only ever rise, and one loop serves both directions.
 */
public final class Network {
    static final byte OPEN = 0;
    static final byte CHOSEN = 1;
    static final byte REJECTED = 2;
    /** An edge is three numbers in {@link #edges}: its literal, its target node and its gap. */
    static final int EDGE = 3;

    final int[] firstEdge;
    final int[] edges;
    final byte[] state;

    private final Lag[] lags;
    private final Bounds bounds;
    private final List<Propagator> propagators = new ArrayList<>();
    private final int[] variableWeight;
    private final int[] disjunctWeight;
    /** The open disjuncts, and after them the closed ones, newest first. */
    private final int[] disjuncts;

    private final int[] position;
    private final boolean consistent;
    private int openCount;

    public Network(int[] earliest, int[] latest, List<Lag> fixed, List<Disjunct> choices) {
        openCount = choices.size();

        disjuncts = IntStream.range(0, openCount).toArray();
        position = disjuncts.clone();
        lags = new Lag[2 * openCount + fixed.size()];
        for (int disjunct = 0; disjunct < openCount; disjunct++) {
            lags[2 * disjunct] = choices.get(disjunct).first();
            lags[2 * disjunct + 1] = choices.get(disjunct).second();
        }
        System.arraycopy(fixed.toArray(Lag[]::new), 0, lags, 2 * openCount, fixed.size());
        state = new byte[lags.length];
        Arrays.fill(state, 2 * openCount, lags.length, CHOSEN);
        variableWeight = new int[earliest.length];
        Arrays.fill(variableWeight, 1);
        disjunctWeight = new int[openCount];
        firstEdge = new int[2 * earliest.length + 1];
        edges = new int[2 * EDGE * lags.length];
        layOutEdges();
        bounds = new Bounds(earliest, latest);
        consistent = IntStream.range(0, earliest.length).allMatch(each -> earliest[each] <= latest[each]) && settle();
    }

    public int variableCount() {
        return variableWeight.length;
    }

    public int disjunctCount() {
        return disjuncts.length;
    }

    public int earliest(int variable) {
        return bounds.of(2 * variable);
    }

    public int latest(int variable) {
        return -bounds.of(2 * variable + 1);
    }

    /** The number of values that a variable has left. */
    public int size(int variable) {
        return latest(variable) - earliest(variable) + 1;
    }

    public Lag lag(int literal) {
        return lags[literal];
    }

    /** The room that is left between a literal's two variables if it is chosen. */
    public int slack(int literal) {
        Lag lag = lags[literal];
        return latest(lag.to()) - earliest(lag.from()) - lag.gap();
    }

    public boolean isOpen(int literal) {
        return state[literal] == OPEN;
    }

    public int openCount() {
        return openCount;
    }

    /** The first literal of the open disjunct at an index below {@link #openCount}. Any choice reorders them. */
    public int openLiteral(int index) {
        return 2 * disjuncts[index];
    }

    /** One more than the number of dead ends at a constraint on this variable. */
    public int weightOfVariable(int variable) {
        return variableWeight[variable];
    }

    /** The number of dead ends at this literal's disjunct. */
    public int weightOfDisjunct(int literal) {
        return disjunctWeight[literal / 2];
    }

    /** Names the present state, which must be propagated, for {@link #undo}. */
    public long mark() {
        return (long) bounds.mark() << Integer.SIZE | openCount;
    }

    public void undo(long mark) {
        bounds.undo((int) (mark >> Integer.SIZE));
        for (; openCount < (int) mark; openCount++) {
            state[2 * disjuncts[openCount]] = OPEN;
            state[2 * disjuncts[openCount] + 1] = OPEN;
        }
        for (int each = 0; each < propagators.size(); each++) {
            propagators.get(each).undo(chosenCount());
        }
    }

    /** Chooses a literal and propagates. After false, here as everywhere, the caller must {@link #undo}. */
    public boolean decide(int literal) {
        return choose(literal) && propagate();
    }

    /** Narrows a variable to a range, without propagating. */
    public boolean narrow(int variable, int earliest, int latest) {
        return bounds.raise(2 * variable, earliest) && bounds.raise(2 * variable + 1, -latest);
    }

    public boolean propagate() {
        int openBefore;
        do {
            if (!consistent || !settle()) {
                return false;
            }
            openBefore = openCount;
            for (int each = 0; each < propagators.size(); each++) {
                if (!propagators.get(each).propagate()) {
                    return false;
                }
            }
        } while (bounds.hasRisen() || openCount < openBefore);
        return true;
    }

    void add(Propagator propagator) {
        propagators.add(propagator);
    }

    void remove(Propagator propagator) {
        propagators.remove(propagator);
    }

    void blame(int variable) {
        variableWeight[variable]++;
    }

    int chosenCount() {
        return disjuncts.length - openCount;
    }

    /** The chosen literals, oldest first. */
    int chosen(int index) {
        int literal = 2 * disjuncts[disjuncts.length - 1 - index];
        return state[literal] == CHOSEN ? literal : literal + 1;
    }

    boolean choose(int literal) {
        if (state[literal] != OPEN) {
            return state[literal] == CHOSEN || fail(literal);
        }
        state[literal] = CHOSEN;
        state[literal ^ 1] = REJECTED;
        int closed = literal / 2;
        int moved = disjuncts[--openCount];
        disjuncts[position[closed]] = moved;
        position[moved] = position[closed];
        disjuncts[openCount] = closed;
        position[closed] = openCount;
        Lag lag = lags[literal];
        return (bounds.pushAlongNewEdge(2 * lag.from(), lag.gap(), 2 * lag.to())
                        && bounds.pushAlongNewEdge(2 * lag.to() + 1, lag.gap(), 2 * lag.from() + 1))
                || fail(literal);
    }

    private boolean settle() {
        while (bounds.hasRisen()) {
            int node = bounds.nextRisen();
            int end = firstEdge[node + 1];
            for (int edge = firstEdge[node]; edge < end; edge += EDGE) {
                int literal = edges[edge];
                int target = edges[edge + 1];
                int gap = edges[edge + 2];
                if (state[literal] == CHOSEN) {
                    if (!bounds.push(node, gap, target)) {
                        return fail(literal);
                    }
                } else if (state[literal] == OPEN
                        && bounds.of(node) + gap + bounds.of(target ^ 1) > 0
                        && !choose(literal ^ 1)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Counts a dead end against a literal, and returns false. */
    boolean fail(int literal) {
        blame(lags[literal].from());
        blame(lags[literal].to());
        if (literal / 2 < disjunctWeight.length) {
            disjunctWeight[literal / 2]++;
        }
        return false;
    }

    private void layOutEdges() {
        for (Lag lag : lags) {
            firstEdge[2 * lag.from()] += EDGE;
            firstEdge[2 * lag.to() + 1] += EDGE;
        }
        for (int node = 1; node < firstEdge.length; node++) {
            firstEdge[node] += firstEdge[node - 1];
        }
        for (int literal = 0; literal < lags.length; literal++) {
            Lag lag = lags[literal];
            prependEdge(2 * lag.from(), literal, 2 * lag.to());
            prependEdge(2 * lag.to() + 1, literal, 2 * lag.from() + 1);
        }
    }

    private void prependEdge(int node, int literal, int target) {
        firstEdge[node] -= EDGE;
        edges[firstEdge[node]] = literal;
        edges[firstEdge[node] + 1] = target;
        edges[firstEdge[node] + 2] = lags[literal].gap();
    }
}
