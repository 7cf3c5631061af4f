package io.staffplan.camunda.internal.mapping.walk;

import io.staffplan.camunda.internal.mapping.bpmn.Flow;
import io.staffplan.camunda.internal.mapping.bpmn.FlowGraph;
import io.staffplan.camunda.internal.mapping.bpmn.Step;
import java.util.BitSet;
import java.util.List;

/**
 * The steps that a token has passed in this walk. It holds a loop to one pass: no work is done twice, though a gateway
 * may be met twice, as at the top of a loop whose body is still to do.
 */
record Trail(BitSet passed, BitSet closed) {

    static final Trail NONE = new Trail(new BitSet(), new BitSet());

    Trail through(Step step) {
        Trail longer = merge(NONE);
        if (step.kind().holdsWork() || passed.get(step.index())) {
            longer.closed.set(step.index());
        }
        longer.passed.set(step.index());
        return longer;
    }

    Trail merge(Trail other) {
        Trail both = new Trail((BitSet) passed.clone(), (BitSet) closed.clone());
        both.passed.or(other.passed);
        both.closed.or(other.closed);
        return both;
    }

    boolean bars(Step step) {
        return closed.get(step.index());
    }

    /** The flows out of the step just passed that lead to an end without a further pass; all, if none does. */
    List<Flow> waysOn(Step step, FlowGraph graph) {
        List<Flow> flows = graph.outgoing(step);
        boolean cameRound = bars(step) && !step.kind().holdsWork();
        for (BitSet avoided : cameRound ? List.of(passed, closed) : List.of(closed)) {
            List<Flow> ways = flows.stream()
                    .filter(flow -> graph.canEnd(flow.target(), avoided))
                    .toList();
            if (!ways.isEmpty()) {
                return ways;
            }
        }
        return flows;
    }
}
