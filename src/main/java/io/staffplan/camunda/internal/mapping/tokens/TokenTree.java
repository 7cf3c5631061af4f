package io.staffplan.camunda.internal.mapping.tokens;

import io.staffplan.camunda.internal.mapping.bpmn.ProcessModel;
import io.staffplan.camunda.internal.mapping.bpmn.Step;
import io.staffplan.camunda.internal.mapping.bpmn.StepKind;
import io.staffplan.camunda.internal.mapping.expression.Variables;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.camunda.bpm.engine.impl.bpmn.parser.BpmnParse;
import org.camunda.bpm.engine.impl.interceptor.CommandContext;
import org.camunda.bpm.engine.impl.persistence.entity.ExecutionEntity;
import org.jspecify.annotations.Nullable;

/**
 * Turns the engine's executions into tokens within scopes. Only the leaves of an execution tree name their activity,
 * but the scope executions above a leaf pair off, from the top, with the subprocesses and multi-instance bodies that
 * the model has around that activity.
 */
public final class TokenTree {

    /** A subprocess or compensation event; or, with {@code items}, the multi-instance body around a step. */
    private record Container(Step step, boolean items) {}

    private record Level(ExecutionEntity execution, Variables variables) {}

    /** An execution at a step, with the scope executions down to it: the process instance first. */
    private record Leaf(Level own, Step step, List<Container> containers, List<Level> scopes) {

        Level scopeAt(int depth) {
            return scopes.get(Math.min(depth, scopes.size() - 1));
        }
    }

    private final EngineRows rows;
    private final Function<String, Definition> definitions;
    private final ActivityLog log;
    private final TokenReader reader;

    public TokenTree(CommandContext context, EngineRows rows, Function<String, Definition> definitions) {
        this.rows = rows;
        this.definitions = definitions;
        log = new ActivityLog(
                new EngineSql(context),
                rows.instances().stream().map(ExecutionEntity::getId).toList());
        reader = new TokenReader(rows, log);
    }

    public RunningInstance of(ExecutionEntity instance) {
        Definition definition = definitions.apply(instance.getProcessDefinitionId());
        Level top = new Level(instance, rows.variablesOf(instance.getId(), Variables.NONE));
        List<Leaf> leaves = new ArrayList<>();
        collect(definition.model(), top, List.of(top), null, leaves);
        RunningScope scope = new RunningScope(top.variables(), tokens(leaves, 0), log.finishedWithin(instance.getId()));
        return new RunningInstance(
                instance.getId(), definition, instance.getBusinessKey(), instance.isSuspended(), scope);
    }

    /** Below an event that throws compensation, the handlers count as its content wherever the model has them. */
    private void collect(
            ProcessModel model, Level level, List<Level> scopes, @Nullable Step thrower, List<Leaf> leaves) {
        String activityId = Objects.requireNonNullElse(level.execution().getActivityId(), "");
        String stepId = activityId.replace(BpmnParse.MULTI_INSTANCE_BODY_ID_SUFFIX, "");
        Step step = model.step(stepId).orElse(null);
        List<ExecutionEntity> children = rows.childrenOf(level.execution());
        if (children.isEmpty() && step != null) {
            List<Container> containers = containers(model, step, thrower);
            if (!stepId.equals(activityId)) {
                containers.remove(new Container(step, true));
            }
            leaves.add(new Leaf(level, step, containers, scopes));
        }
        boolean throwsCompensation =
                thrower == null && step != null && step.kind() == StepKind.OTHER && step.repetition() == null;
        for (ExecutionEntity child : children) {
            Level below = new Level(child, rows.variablesOf(child.getId(), level.variables()));
            List<Level> around = child.isScope()
                    ? Stream.concat(scopes.stream(), Stream.of(below)).toList()
                    : scopes;
            collect(model, below, around, throwsCompensation ? step : thrower, leaves);
        }
    }

    private static List<Container> containers(ProcessModel model, Step step, @Nullable Step thrower) {
        List<Step> path = new ArrayList<>(model.pathTo(step));
        if (thrower != null) {
            int handler = path.size() - 1;
            while (handler > 0 && !path.get(handler).handler()) {
                handler--;
            }
            path.subList(0, handler).clear();
            path.addAll(0, model.pathTo(thrower));
        }
        List<Container> containers = new ArrayList<>();
        for (Step around : path) {
            if (around.repetition() != null) {
                containers.add(new Container(around, true));
            }
            if (around.index() != step.index()) {
                containers.add(new Container(around, false));
            }
        }
        return containers;
    }

    private List<Token> tokens(List<Leaf> leaves, int depth) {
        List<Token> tokens = new ArrayList<>();
        Map<String, List<Leaf>> nested = new LinkedHashMap<>();
        for (Leaf leaf : inOrderOfAge(leaves)) {
            ExecutionEntity execution = leaf.own().execution();
            if (leaf.containers().size() > depth) {
                String scope = leaf.scopeAt(depth + 1).execution().getId()
                        + leaf.containers().get(depth).step().id();
                nested.computeIfAbsent(scope, id -> new ArrayList<>()).add(leaf);
            } else if (!isFinishedItem(leaf)) {
                ExecutionEntity called = rows.calledBy(execution);
                tokens.add(reader.read(
                        execution, leaf.step(), leaf.own().variables(), called == null ? null : of(called)));
            }
        }
        nested.values().forEach(within -> tokens.add(containerToken(within, depth)));
        return tokens;
    }

    private Token containerToken(List<Leaf> within, int depth) {
        Container container = within.get(0).containers().get(depth);
        Level level = within.get(0).scopeAt(depth + 1);
        List<RunningScope.Finished> finished = within.stream()
                .map(leaf -> log.scopesAround(leaf.own().execution().getActivityInstanceId()))
                .filter(scopes -> scopes.size() > depth + 1)
                .findFirst()
                .map(scopes -> log.finishedWithin(scopes.get(depth + 1)))
                .orElse(List.of());
        RunningScope scope = new RunningScope(level.variables(), tokens(within, depth + 1), finished);
        // A scope whose execution is itself the leaf shares it with the step inside, which has the incident then.
        Instant heldSince = rows.childrenOf(level.execution()).isEmpty() ? null : reader.heldSince(level.execution());
        return new Token(
                container.step(),
                level.variables(),
                null,
                heldSince,
                container.items() ? new Token.InItems(scope) : new Token.InScope(scope));
    }

    /** The engine keeps the execution of a finished parallel item, inactive, until the last item ends. */
    private static boolean isFinishedItem(Leaf leaf) {
        ExecutionEntity execution = leaf.own().execution();
        return leaf.step().repetition() != null && execution.isConcurrent() && !execution.isActive();
    }

    private List<Leaf> inOrderOfAge(List<Leaf> leaves) {
        return leaves.stream()
                .sorted(Comparator.comparing(
                                (Leaf leaf) -> reader.since(leaf.own().execution()),
                                Comparator.nullsLast(Comparator.<Instant>naturalOrder()))
                        .thenComparing(leaf -> leaf.own().execution().getId()))
                .toList();
    }
}
