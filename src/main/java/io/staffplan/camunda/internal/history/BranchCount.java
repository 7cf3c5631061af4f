package io.staffplan.camunda.internal.history;

import io.staffplan.camunda.internal.history.HistoryTables.Visit;
import io.staffplan.camunda.internal.mapping.bpmn.Flow;
import io.staffplan.camunda.internal.mapping.bpmn.ProcessModel;
import io.staffplan.camunda.internal.mapping.bpmn.Step;
import io.staffplan.planning.internal.state.Insights;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.camunda.bpm.engine.impl.bpmn.parser.BpmnParse;

/** Counts the flows taken out of gateways. History has no flows, so they are told by the steps entered right after. */
final class BranchCount {

    private static final class Tally {
        private final String process;
        private final String gateway;
        private String name = "";
        private int passes;
        private int taken;

        Tally(String process, String gateway) {
            this.process = process;
            this.gateway = gateway;
        }
    }

    private record Key(String process, String flow) {}

    private final Map<Key, Tally> tallies = new LinkedHashMap<>();

    static List<String> stepsToWatch(ProcessModel model) {
        return model.steps().stream()
                .filter(step -> model.graph().decides(step))
                .flatMap(split -> Stream.concat(
                        Stream.of(split), model.graph().outgoing(split).stream().map(Flow::target)))
                .map(BranchCount::idInHistory)
                .distinct()
                .toList();
    }

    void add(ProcessModel model, List<Visit> visits) {
        Collection<List<Visit>> scopes = visits.stream()
                .sorted(Comparator.comparingLong(Visit::sequence))
                .collect(Collectors.groupingBy(Visit::scopeId))
                .values();
        for (Step split : model.steps()) {
            if (model.graph().decides(split)) {
                scopes.forEach(scope -> countPasses(model, split, scope));
            }
        }
    }

    List<Insights.Branch> shares() {
        List<Insights.Branch> shares = new ArrayList<>();
        tallies.forEach((key, tally) -> shares.add(new Insights.Branch(
                tally.process,
                tally.gateway,
                key.flow(),
                tally.name,
                tally.passes,
                (double) tally.taken / tally.passes)));
        shares.sort(Comparator.comparing(Insights.Branch::process).thenComparing(Insights.Branch::gateway));
        return shares;
    }

    private void countPasses(ProcessModel model, Step split, List<Visit> scope) {
        List<Flow> flows = model.graph().outgoing(split);
        Set<String> targets =
                flows.stream().map(flow -> idInHistory(flow.target())).collect(Collectors.toSet());
        for (int at = 0; at < scope.size(); at++) {
            if (!scope.get(at).activityId().equals(idInHistory(split))) {
                continue;
            }
            Set<String> entered = enteredNext(scope.subList(at, scope.size()), targets);
            // A token that still waits at the gateway, or was cancelled there, has decided nothing.
            if (!entered.isEmpty()) {
                for (Flow flow : flows) {
                    Tally tally = tallies.computeIfAbsent(
                            new Key(model.key(), flow.id()), key -> new Tally(model.key(), split.id()));
                    tally.name = flow.label();
                    tally.passes++;
                    tally.taken += entered.contains(idInHistory(flow.target())) ? 1 : 0;
                }
            }
        }
    }

    /** The branches of one fork all go on from the same sequence number. */
    private static Set<String> enteredNext(List<Visit> fromSplit, Set<String> targets) {
        Set<String> entered = new HashSet<>();
        long next = Long.MAX_VALUE;
        for (Visit visit : fromSplit) {
            if (visit.sequence() > next) {
                break;
            }
            if (visit.sequence() > fromSplit.get(0).sequence() && targets.contains(visit.activityId())) {
                next = visit.sequence();
                entered.add(visit.activityId());
            }
        }
        return entered;
    }

    private static String idInHistory(Step step) {
        return step.repetition() == null ? step.id() : BpmnParse.getIdForMiBody(step.id());
    }
}
