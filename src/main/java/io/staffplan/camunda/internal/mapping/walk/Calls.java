package io.staffplan.camunda.internal.mapping.walk;

import io.staffplan.camunda.internal.mapping.bpmn.Step;
import io.staffplan.camunda.internal.mapping.bpmn.StepKind;
import io.staffplan.camunda.internal.mapping.expression.Expressions;
import io.staffplan.camunda.internal.mapping.expression.Variables;
import io.staffplan.camunda.internal.mapping.tokens.Catalogue;
import io.staffplan.camunda.internal.mapping.tokens.Definition;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Finds what a call activity that is still ahead will start, and with which variables. */
final class Calls {

    private static final String LEFT_OUT = "its tasks are left out until it starts";

    private final Terms terms;
    private final Assumptions assumptions;

    Calls(Terms terms, Assumptions assumptions) {
        this.terms = terms;
        this.assumptions = assumptions;
    }

    Optional<Place> enter(Step step, Place place) {
        if (!(step.detail() instanceof Step.Call call) || call.key() == null) {
            assumptions.warn(step, "it calls no BPMN process", "it has no tasks");
            return Optional.empty();
        }
        Optional<String> key = Expressions.text(call.key(), place.variables());
        if (key.isEmpty()) {
            assumptions.unreadable(step, "called element", call.key(), LEFT_OUT);
            return Optional.empty();
        }
        if (place.process().unstartedKeys().contains(key.get())) {
            assumptions.warn(step, "it calls \"" + key.get() + "\" recursively", "only one level ahead is planned");
            return Optional.empty();
        }
        Optional<Definition> called = find(call, key.get(), place.process().definition(), place.variables());
        if (called.isEmpty()) {
            assumptions.warn(step, "the process \"" + key.get() + "\" that it calls was not found", LEFT_OUT);
        }
        Variables passed = name -> {
            String expression = call.inputs().get(name);
            if (expression != null) {
                return Expressions.evaluate(expression, place.variables());
            }
            return call.passesAll() ? place.variables().get(name) : Optional.empty();
        };
        return called.map(definition -> place.inFutureCall(step, definition, passed));
    }

    /** The user tasks that occur more than once among a process and those that it calls by name. */
    Set<String> ambiguousTasks(Definition top) {
        Map<String, Integer> occurrences = new HashMap<>();
        count(top, new ArrayList<>(), new HashMap<>(), occurrences);
        occurrences.values().removeIf(times -> times < 2);
        return occurrences.keySet();
    }

    private void count(
            Definition definition,
            List<String> callers,
            Map<String, Integer> visits,
            Map<String, Integer> occurrences) {
        // Two visits settle that all of a process's tasks are ambiguous.
        if (callers.contains(definition.model().key()) || visits.merge(definition.id(), 1, Integer::sum) > 2) {
            return;
        }
        for (Step step : definition.model().steps()) {
            if (step.kind() == StepKind.USER_TASK) {
                occurrences.merge(step.id(), 1, Integer::sum);
            } else if (step.detail() instanceof Step.Call call
                    && call.key() != null
                    && !Expressions.isExpression(call.key())) {
                // The version may hang on a variable, and ids must not change once that is set.
                Step.Call fixed = call.version() != null && Expressions.isExpression(call.version())
                        ? new Step.Call(call.key(), "latest", null, call.tenant(), false, Map.of())
                        : call;
                find(fixed, call.key(), definition, Variables.NONE)
                        .ifPresent(called -> count(
                                called, Place.append(callers, definition.model().key()), visits, occurrences));
            }
        }
    }

    private Optional<Definition> find(Step.Call call, String key, Definition caller, Variables variables) {
        String tenant = call.tenant() == null
                ? caller.tenantId()
                : Expressions.text(call.tenant(), variables).orElse(null);
        String version = Expressions.text(call.version(), variables).orElse(null);
        return terms.catalogue()
                .find(new Catalogue.Reference(key, call.binding(), version, tenant, caller.deploymentId()));
    }
}
