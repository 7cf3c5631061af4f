package io.staffplan.camunda.internal.mapping.walk;

import io.staffplan.camunda.internal.mapping.bpmn.Flow;
import io.staffplan.camunda.internal.mapping.bpmn.ProcessModel;
import io.staffplan.camunda.internal.mapping.bpmn.Step;
import io.staffplan.camunda.internal.mapping.bpmn.StepKind;
import io.staffplan.camunda.internal.mapping.expression.Variables;
import io.staffplan.camunda.internal.mapping.tokens.Definition;
import io.staffplan.camunda.internal.mapping.tokens.RunningInstance;
import io.staffplan.camunda.internal.mapping.tokens.RunningScope;
import io.staffplan.camunda.internal.mapping.tokens.RunningScope.Finished;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a walk is within a project.
 *
 * @param items the item of each multi-instance step around it, outermost first
 * @param scopes the process and the subprocesses around it, innermost last
 */
record Place(Instance process, Variables variables, List<Item> items, List<Scope> scopes, boolean tentative) {

    /**
     * The project's own process, or one that it calls.
     *
     * @param instanceId its instance, or that of the nearest caller that runs
     * @param calls the call activities that lead to it
     * @param keys the keys of its callers, and its own
     * @param unstartedKeys those of them that have no instance yet
     * @param foreseeable whether the models alone show the calls: none is recursive or named by an expression
     */
    record Instance(
            Definition definition,
            String instanceId,
            List<String> calls,
            List<String> keys,
            List<String> unstartedKeys,
            boolean foreseeable) {}

    /** One pass of a multi-instance step, counted from 0. */
    record Item(String stepId, int index) {}

    /** A subprocess, or the process for null, with what has been completed in it. */
    record Scope(@Nullable Step step, List<Finished> finished) {}

    static Place top(Definition definition, String instanceId, Variables variables, List<Finished> finished) {
        Instance process = new Instance(
                definition, instanceId, List.of(), List.of(definition.model().key()), List.of(), true);
        return new Place(process, variables, List.of(), List.of(new Scope(null, finished)), false);
    }

    ProcessModel model() {
        return process.definition().model();
    }

    Place with(Variables visible) {
        return new Place(process, visible, items, scopes, tentative);
    }

    Place tentativeIf(boolean undecided) {
        return undecided && !tentative ? new Place(process, variables, items, scopes, true) : this;
    }

    Place inItem(Step step, int index) {
        Item item = new Item(step.id(), index);
        return new Place(process, variables, append(items, item), scopes, tentative);
    }

    Place inSubprocess(Step step, List<Finished> finished) {
        return new Place(process, variables, items, append(scopes, new Scope(step, finished)), tentative);
    }

    Place inRunningCall(Step call, RunningInstance called) {
        RunningScope scope = called.scope();
        Instance inner = called(call, called.definition(), called.id(), process.unstartedKeys());
        return new Place(inner, scope.variables(), items, List.of(new Scope(null, scope.finished())), tentative);
    }

    Place inFutureCall(Step call, Definition called, Variables passed) {
        Instance inner = called(
                call,
                called,
                process.instanceId(),
                append(process.unstartedKeys(), called.model().key()));
        return new Place(inner, passed, items, List.of(new Scope(null, List.of())), tentative);
    }

    /** The completed passes of a step that belong with this place: not those of other items of a subprocess. */
    List<Finished> finished(Step step) {
        List<Step> around = model().step(step.parent()).map(model()::pathTo).orElse(List.of());
        int depth = scopes.size() - 1;
        while (depth > 0 && !around.contains(scopes.get(depth).step())) {
            depth--;
        }
        return scopes.get(depth).finished().stream()
                .filter(pass -> pass.activityId().equals(step.id()))
                .toList();
    }

    /** When the last of the completed tasks, subprocesses and calls just before a step ended. */
    @Nullable
    Instant predecessorsEnded(Step step) {
        Instant ended = null;
        BitSet seen = new BitSet();
        Deque<Step> open = new ArrayDeque<>(List.of(step));
        while (!open.isEmpty()) {
            Step later = open.pop();
            if (later.kind() == StepKind.START) {
                model().step(later.parent()).ifPresent(open::push);
            }
            for (Flow flow : model().graph().incoming(later)) {
                Step earlier = flow.source();
                if (earlier.kind().holdsWork()) {
                    ended = Front.later(ended, lastEnd(earlier));
                } else if (!seen.get(earlier.index())) {
                    seen.set(earlier.index());
                    open.push(earlier);
                }
            }
        }
        return ended;
    }

    @Nullable
    Instant lastEnd(Step step) {
        List<Finished> passes = finished(step);
        return passes.isEmpty() ? null : passes.get(passes.size() - 1).end();
    }

    private Instance called(Step call, Definition called, String instanceId, List<String> unstartedKeys) {
        String key = called.model().key();
        boolean foreseeable = process.foreseeable()
                && !process.keys().contains(key)
                && call.detail() instanceof Step.Call settings
                && key.equals(settings.key());
        return new Instance(
                called,
                instanceId,
                append(process.calls(), call.id()),
                append(process.keys(), key),
                unstartedKeys,
                foreseeable);
    }

    static <T> List<T> append(List<T> list, T last) {
        List<T> longer = new ArrayList<>(list);
        longer.add(last);
        return Collections.unmodifiableList(longer);
    }
}
