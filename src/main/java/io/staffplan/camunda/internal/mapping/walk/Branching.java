package io.staffplan.camunda.internal.mapping.walk;

import io.staffplan.camunda.internal.mapping.bpmn.Flow;
import io.staffplan.camunda.internal.mapping.bpmn.PropertyValues;
import io.staffplan.camunda.internal.mapping.bpmn.StaffingProperty;
import io.staffplan.camunda.internal.mapping.bpmn.Step;
import io.staffplan.camunda.internal.mapping.expression.Expressions;
import io.staffplan.camunda.internal.mapping.expression.Variables;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Chooses the flows that a token takes out of a split: the likeliest for the plan, or by lot for a forecast. */
final class Branching {

    /** Bounds a drawn route through a loop that is nearly always taken. */
    private static final int MOST_LOOPS_DRAWN = 20;

    /** A flow to take: {@code tentative} if the engine may yet decide otherwise, {@code again} into a further pass. */
    record Turn(Flow flow, boolean tentative, boolean again) {}

    private enum Verdict {
        TRUE,
        FALSE,
        UNKNOWN,
        /** Taken when no other flow is. */
        OTHERWISE
    }

    /** What is known at one split. The odds are empty where neither the model nor history gives any. */
    private record Split(
            Step step, List<Flow> flows, List<Flow> waysOn, Map<String, Verdict> verdicts, Map<String, Double> odds) {

        boolean is(Flow flow, Verdict verdict) {
            return verdicts.get(flow.id()) == verdict;
        }

        double oddsOf(Flow flow) {
            return odds.getOrDefault(flow.id(), 0.0);
        }
    }

    private final Terms terms;
    private final Assumptions assumptions;
    private final @Nullable SplittableRandom lots;
    private int loopsDrawn;
    private boolean metAChoice;

    Branching(Terms terms, Assumptions assumptions, @Nullable SplittableRandom lots) {
        this.terms = terms;
        this.assumptions = assumptions;
        this.lots = lots;
    }

    boolean metAChoice() {
        return metAChoice;
    }

    List<Turn> turns(Step step, Place place, Trail trail) {
        List<Flow> flows = place.model().graph().outgoing(step);
        if (!place.model().graph().decides(step)) {
            return flows.stream().map(flow -> new Turn(flow, false, false)).toList();
        }
        metAChoice = true;
        Split split = new Split(
                step,
                flows,
                trail.waysOn(step, place.model().graph()),
                verdicts(step, flows, place),
                odds(step, flows, place));
        return step.kind().takesOneFlow() ? List.of(one(split, place)) : several(split);
    }

    private Turn one(Split split, Place place) {
        for (Flow flow : split.waysOn()) {
            if (split.is(flow, Verdict.TRUE)) {
                return new Turn(flow, true, false);
            }
        }
        // Conditions that lead only into a further pass speak of the last one, and will be set anew.
        boolean stale = split.flows().stream().anyMatch(flow -> split.is(flow, Verdict.TRUE))
                || split.waysOn().stream().allMatch(flow -> split.is(flow, Verdict.FALSE));
        List<Flow> possible = split.flows().stream()
                .filter(flow -> stale || !split.is(flow, Verdict.FALSE))
                .toList();
        List<Flow> ways = possible.stream().filter(split.waysOn()::contains).toList();
        if (lots != null
                && (!split.odds().isEmpty() || ways.stream().noneMatch(flow -> split.is(flow, Verdict.OTHERWISE)))) {
            Flow drawn = draw(lots, split, split.odds().isEmpty() || loopsDrawn >= MOST_LOOPS_DRAWN ? ways : possible);
            boolean again = !ways.contains(drawn);
            loopsDrawn += again ? 1 : 0;
            return new Turn(drawn, true, again);
        }
        return new Turn(likeliest(split, ways, place), true, false);
    }

    private Flow likeliest(Split split, List<Flow> ways, Place place) {
        double best = ways.stream().mapToDouble(split::oddsOf).max().orElseThrow();
        List<Flow> tied =
                ways.stream().filter(flow -> split.oddsOf(flow) > best - 1e-9).toList();
        if (tied.size() == 1) {
            return tied.get(0);
        }
        Optional<Flow> byDefault =
                tied.stream().filter(flow -> split.is(flow, Verdict.OTHERWISE)).findFirst();
        Flow chosen = byDefault.orElseGet(() -> new BranchWork(terms, place).heaviest(tied));
        if (split.odds().isEmpty()) {
            String why = byDefault.isPresent() ? "the default flow" : "the branch with most work";
            assumptions.warn(split.step(), undecided(split), "the plan follows \"" + chosen.label() + "\", " + why);
        }
        return chosen;
    }

    private static Flow draw(SplittableRandom lots, Split split, List<Flow> flows) {
        double total = flows.stream().mapToDouble(split::oddsOf).sum();
        double lot = lots.nextDouble() * total;
        for (Flow flow : flows) {
            lot -= split.oddsOf(flow);
            if (lot < 0) {
                return flow;
            }
        }
        return flows.get(lots.nextInt(flows.size()));
    }

    private List<Turn> several(Split split) {
        List<Turn> turns = new ArrayList<>();
        for (Flow flow : split.waysOn()) {
            if (split.is(flow, Verdict.TRUE) || (split.is(flow, Verdict.UNKNOWN) && isTaken(split, flow))) {
                turns.add(new Turn(flow, flow.condition() != null, false));
            }
        }
        if (turns.isEmpty()) {
            Comparator<Flow> preference = Comparator.comparing((Flow flow) -> split.is(flow, Verdict.OTHERWISE))
                    .thenComparing(flow -> split.is(flow, Verdict.UNKNOWN))
                    .thenComparingDouble(split::oddsOf);
            turns.add(new Turn(Collections.max(split.waysOn(), preference), true, false));
        }
        return turns;
    }

    private boolean isTaken(Split split, Flow flow) {
        Double odds = split.odds().get(flow.id());
        if (odds == null) {
            assumptions.warn(split.step(), undecided(split), "the plan follows every branch that may be taken");
            return true;
        }
        return lots == null ? odds >= 0.5 : lots.nextDouble() < odds;
    }

    private static String undecided(Split split) {
        String conditions = split.flows().stream()
                .filter(flow -> split.is(flow, Verdict.UNKNOWN))
                .map(Flow::condition)
                .filter(Objects::nonNull)
                .map(condition -> condition.isEmpty() ? "a script" : condition)
                .distinct()
                .collect(Collectors.joining(" and "));
        return conditions.isEmpty() ? "it is undecided" : conditions + " cannot be read yet";
    }

    private static Map<String, Verdict> verdicts(Step step, List<Flow> flows, Place place) {
        // The plan must not depend on its own result, so conditions see a project that is on time.
        Variables variables = place.variables()
                .with("staffingOnTime", true)
                .with("staffingStatus", "planned")
                .with("staffingEnd", null)
                .with("staffingRobustness", null)
                .with("staffingPlan", null);
        boolean onlyOneIsBare =
                flows.stream().filter(flow -> flow.condition() == null).count() == 1;
        Map<String, Verdict> verdicts = new HashMap<>();
        for (Flow flow : flows) {
            Verdict verdict;
            if (flow.isDefault()) {
                verdict = Verdict.OTHERWISE;
            } else if (flow.condition() != null) {
                verdict = Expressions.evaluate(flow.condition(), variables)
                        .filter(Boolean.class::isInstance)
                        .map(value -> (Boolean) value ? Verdict.TRUE : Verdict.FALSE)
                        .orElse(Verdict.UNKNOWN);
            } else if (step.kind().takesOneFlow()) {
                verdict = onlyOneIsBare ? Verdict.OTHERWISE : Verdict.UNKNOWN;
            } else {
                verdict = Verdict.TRUE;
            }
            verdicts.put(flow.id(), verdict);
        }
        return verdicts;
    }

    private Map<String, Double> odds(Step step, List<Flow> flows, Place place) {
        Map<String, Double> odds = new HashMap<>();
        for (Flow flow : flows) {
            assumptions
                    .value(
                            step,
                            StaffingProperty.PROBABILITY.key(),
                            flow.probability(),
                            place.variables(),
                            PropertyValues::probability,
                            "it is left out")
                    .ifPresent(probability -> odds.put(flow.id(), probability));
        }
        if (step.kind().takesOneFlow() && !odds.isEmpty()) {
            double rest = Math.max(
                    0,
                    1 - odds.values().stream().mapToDouble(Double::doubleValue).sum());
            double share = rest / Math.max(1, flows.size() - odds.size());
            flows.forEach(flow -> odds.putIfAbsent(flow.id(), share));
        }
        for (Flow flow : flows) {
            terms.insights()
                    .shareOf(place.model().key(), flow.id())
                    .ifPresent(share -> odds.putIfAbsent(flow.id(), share));
        }
        return odds;
    }
}
