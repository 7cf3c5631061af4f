package io.staffplan.camunda.internal.mapping.walk;

import io.staffplan.camunda.internal.mapping.bpmn.Flow;
import io.staffplan.camunda.internal.mapping.bpmn.FlowGraph;
import io.staffplan.camunda.internal.mapping.bpmn.Step;
import io.staffplan.camunda.internal.mapping.expression.Variables;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Weighs the branches of a gateway by their work, without walking each of them. */
final class BranchWork {

    private record Stretch(int from, int until) {}

    private final Terms terms;
    private final Place place;
    private final FlowGraph graph;
    /** What is assumed on a branch that is not taken is no part of the plan. */
    private final Assumptions unheard = new Assumptions();

    private final Map<Stretch, Double> known = new HashMap<>();

    BranchWork(Terms terms, Place place) {
        this.terms = terms;
        this.place = place;
        graph = place.model().graph();
    }

    /** Among equals, one that does not come round again; then the first. */
    Flow heaviest(List<Flow> branches) {
        Step gateway = branches.get(0).source();
        Step meeting = graph.meetingPoint(gateway).orElse(null);
        return Collections.max(
                branches,
                Comparator.comparingDouble((Flow flow) -> along(flow, meeting))
                        .thenComparing(flow -> !graph.alwaysReaches(flow.target(), gateway)));
    }

    private double along(Flow flow, @Nullable Step until) {
        return graph.rank(flow.target()) > graph.rank(flow.source()) ? from(flow.target(), until) : 0;
    }

    private double from(Step first, @Nullable Step until) {
        Stretch stretch = new Stretch(first.index(), until == null ? -1 : until.index());
        Double remembered = known.get(stretch);
        if (remembered != null) {
            return remembered;
        }
        double work = 0;
        Step step = first;
        while (step != null && step.index() != stretch.until()) {
            Step meeting = graph.meetingPoint(step).orElse(null);
            double[] branches = graph.outgoing(step).stream()
                    .mapToDouble(flow -> along(flow, meeting == null ? until : meeting))
                    .toArray();
            work += within(step)
                    + (step.kind().takesOneFlow()
                            ? Arrays.stream(branches).max().orElse(0)
                            : Arrays.stream(branches).sum());
            step = meeting != null && graph.rank(meeting) > graph.rank(step) ? meeting : null;
        }
        known.put(stretch, work);
        return work;
    }

    private double within(Step step) {
        Variables variables = place.variables().withInputs(step.inputs());
        double once = switch (step.kind()) {
            case USER_TASK ->
                new Estimates(terms, unheard).of(step, place.model(), variables).likeliest();
            case SUBPROCESS ->
                place.model().startOf(step).map(start -> from(start, null)).orElse(0.0);
            case CALL ->
                new Calls(terms, unheard)
                        .enter(step, place.with(variables))
                        .map(this::ofCalled)
                        .orElse(0.0);
            default -> 0;
        };
        Step.Repetition repetition = step.repetition();
        return repetition == null
                ? once
                : once * Items.of(repetition, place.variables()).count().orElse(1);
    }

    private double ofCalled(Place called) {
        return called.model()
                .startOf(null)
                .map(start -> new BranchWork(terms, called).from(start, null))
                .orElse(0.0);
    }
}
