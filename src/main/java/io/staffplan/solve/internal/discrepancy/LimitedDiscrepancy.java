package io.staffplan.solve.internal.discrepancy;

import io.staffplan.solve.internal.propagation.Effort;
import io.staffplan.solve.internal.propagation.Outcome;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Harvey and Ginsberg's search: all paths that depart from the heuristic's first choice at most 0 times, then once, and
 * so on. Departures high in the tree come first, since that is where a heuristic knows least.
 */
final class LimitedDiscrepancy<C> {
    private static final int UNLIMITED = Integer.MAX_VALUE;

    /** A node on the path: its choices still to try, and the departures left on reaching it. */
    private record Node<C>(Iterator<C> untried, @Nullable C advised, int allowance) {}

    private final Formulation<C> tree;
    private final Effort effort;
    private boolean skippedSome;

    LimitedDiscrepancy(Formulation<C> tree, Effort effort) {
        this.tree = tree;
        this.effort = effort;
    }

    /** After {@link Outcome#DONE}, the tree stands at a solved node. */
    Outcome search(boolean depthFirst) {
        for (int allowance = depthFirst ? UNLIMITED : 0; ; allowance++) {
            skippedSome = false;
            Outcome outcome = tree.isSolved() ? Outcome.DONE : probe(allowance);
            if (outcome != Outcome.EXHAUSTED || !skippedSome) {
                return outcome;
            }
        }
    }

    private Outcome probe(int allowance) {
        Deque<Node<C>> path = new ArrayDeque<>(List.of(expand(allowance)));
        while (!effort.isOver()) {
            Node<C> node = path.element();
            if (!node.untried.hasNext()) {
                path.pop();
                if (path.isEmpty()) {
                    return Outcome.EXHAUSTED;
                }
                tree.retract();
            } else if (effort.step()) {
                C choice = node.untried.next();
                if (!tree.assign(choice)) {
                    tree.retract();
                } else if (tree.isSolved()) {
                    return Outcome.DONE;
                } else {
                    boolean free = node.allowance == UNLIMITED || choice.equals(node.advised);
                    path.push(expand(free ? node.allowance : node.allowance - 1));
                }
            }
        }
        return Outcome.CUT_SHORT;
    }

    private Node<C> expand(int allowance) {
        List<C> choices = new ArrayList<>(tree.choices());
        C advised = choices.isEmpty() ? null : choices.get(0);
        if (allowance == 0 && choices.size() > 1) {
            skippedSome = true;
            choices = choices.subList(0, 1);
        } else if (allowance != UNLIMITED) {
            Collections.rotate(choices, -1);
        }
        return new Node<>(choices.iterator(), advised, allowance);
    }
}
