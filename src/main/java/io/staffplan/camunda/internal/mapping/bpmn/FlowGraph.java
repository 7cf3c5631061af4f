package io.staffplan.camunda.internal.mapping.bpmn;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/** The flows between a process's steps, and what follows from their shape. Each subprocess is a graph apart. */
public final class FlowGraph {

    private final List<Step> steps;
    private final List<List<Flow>> outgoing = new ArrayList<>();
    private final List<List<Flow>> incoming = new ArrayList<>();
    private final int[] rank;
    private final BitSet[] postDominators;

    FlowGraph(List<Step> steps, List<Flow> flows) {
        this.steps = steps;
        for (int step = 0; step < steps.size(); step++) {
            outgoing.add(new ArrayList<>());
            incoming.add(new ArrayList<>());
        }
        for (Flow flow : flows) {
            outgoing.get(flow.source().index()).add(flow);
            incoming.get(flow.target().index()).add(flow);
        }
        outgoing.replaceAll(List::copyOf);
        incoming.replaceAll(List::copyOf);
        List<Step> lastFirst = postOrder();
        rank = new int[steps.size()];
        for (int at = 0; at < lastFirst.size(); at++) {
            rank[lastFirst.get(at).index()] = lastFirst.size() - at;
        }
        postDominators = postDominators(lastFirst);
    }

    public List<Flow> outgoing(Step step) {
        return outgoing.get(step.index());
    }

    public List<Flow> incoming(Step step) {
        return incoming.get(step.index());
    }

    /** Whether tokens that leave a step may take different flows. */
    public boolean decides(Step step) {
        return step.kind().takesOneFlow()
                ? outgoing(step).size() > 1
                : step.kind() != StepKind.PARALLEL_GATEWAY
                        && outgoing(step).stream().anyMatch(flow -> flow.condition() != null);
    }

    /** Rises along every flow but those that close a loop. */
    public int rank(Step step) {
        return rank[step.index()];
    }

    /** Whether every way from the first step to an end passes the second. */
    public boolean alwaysReaches(Step from, Step step) {
        return postDominators[from.index()].get(step.index());
    }

    /** The first step at which all branches of a split meet again. */
    public Optional<Step> meetingPoint(Step split) {
        return postDominators[split.index()].stream()
                .filter(step -> step != split.index())
                .mapToObj(steps::get)
                .max(Comparator.comparingInt(step -> postDominators[step.index()].cardinality()));
    }

    /** Whether an end can be reached from a step without touching any of the avoided ones. */
    public boolean canEnd(Step from, BitSet avoided) {
        BitSet seen = (BitSet) avoided.clone();
        Deque<Step> open = new ArrayDeque<>(List.of(from));
        while (!open.isEmpty()) {
            Step step = open.pop();
            if (!seen.get(step.index())) {
                seen.set(step.index());
                if (outgoing(step).isEmpty()) {
                    return true;
                }
                outgoing(step).forEach(flow -> open.push(flow.target()));
            }
        }
        return false;
    }

    /** Depth first from the start events, then from whatever they do not reach. */
    private List<Step> postOrder() {
        List<Step> order = new ArrayList<>();
        int[] flowsFollowed = new int[steps.size()];
        BitSet seen = new BitSet();
        Deque<Step> path = new ArrayDeque<>();
        List<Step> roots = new ArrayList<>(steps);
        roots.sort(Comparator.comparing((Step step) -> step.kind() != StepKind.START)
                .thenComparing(step -> !incoming(step).isEmpty()));
        for (Step root : roots) {
            Step next = root;
            do {
                if (!seen.get(next.index())) {
                    seen.set(next.index());
                    path.push(next);
                }
                while (!path.isEmpty()
                        && flowsFollowed[path.element().index()]
                                == outgoing(path.element()).size()) {
                    order.add(path.pop());
                }
                if (!path.isEmpty()) {
                    next = outgoing(path.element())
                            .get(flowsFollowed[path.element().index()]++)
                            .target();
                }
            } while (!path.isEmpty());
        }
        return order;
    }

    /** The greatest fixed point of: a step, and what all its successors have in common. */
    private BitSet[] postDominators(List<Step> lastFirst) {
        BitSet all = new BitSet();
        all.set(0, steps.size());
        BitSet[] sets = new BitSet[steps.size()];
        Arrays.fill(sets, all);
        for (boolean changed = true; changed; ) {
            changed = false;
            for (Step step : lastFirst) {
                BitSet common = outgoing(step).isEmpty() ? new BitSet() : (BitSet) all.clone();
                outgoing(step).forEach(flow -> common.and(sets[flow.target().index()]));
                common.set(step.index());
                changed |= !common.equals(sets[step.index()]);
                sets[step.index()] = common;
            }
        }
        // A step that reaches no end would keep the full set, and so seem to reach everything.
        for (Step step : steps) {
            if (!canEnd(step, new BitSet())) {
                sets[step.index()] = new BitSet();
            }
        }
        return sets;
    }
}
