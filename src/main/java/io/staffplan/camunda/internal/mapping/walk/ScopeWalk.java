package io.staffplan.camunda.internal.mapping.walk;

import io.staffplan.camunda.internal.mapping.bpmn.FlowGraph;
import io.staffplan.camunda.internal.mapping.bpmn.Step;
import io.staffplan.camunda.internal.mapping.bpmn.StepKind;
import io.staffplan.camunda.internal.mapping.tokens.Token;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Moves the tokens of one process or subprocess along its flows until all have ended. */
final class ScopeWalk {

    /** A token in motion, with the splits that it has passed and that may yet send it elsewhere. */
    private record Runner(Front front, Trail trail, List<Step> undecided) {

        Runner merge(Runner other) {
            List<Step> all = Stream.concat(undecided.stream(), other.undecided.stream())
                    .distinct()
                    .toList();
            return new Runner(Front.join(List.of(front, other.front)), trail.merge(other.trail), all);
        }
    }

    private record Arrival(Step step, Runner runner) {}

    private final StepWalk steps;
    private final Place place;
    private final FlowGraph graph;
    private final Deque<Arrival> moving = new ArrayDeque<>();
    private final TreeMap<Step, Runner> joining;
    private final List<Front> ended = new ArrayList<>();

    ScopeWalk(StepWalk steps, Place place) {
        this.steps = steps;
        this.place = place;
        graph = place.model().graph();
        joining = new TreeMap<>(Comparator.comparingInt(graph::rank));
    }

    /** Walks the process, for null, or a subprocess from its start. */
    Front fromStart(@Nullable Step subprocess, Front entry) {
        place.model().startOf(subprocess).ifPresent(start -> arrive(start, new Runner(entry, Trail.NONE, List.of())));
        return run(entry);
    }

    /** What is open is written down before anything ahead, and so keeps its plain id. */
    Front fromTokens(List<Token> tokens, Front whenEmpty) {
        for (Token token : tokens) {
            Step step = token.step();
            Place here = place.with(token.variables());
            Trail trail = Trail.NONE.through(step);
            if (token.position() instanceof Token.After after && after.flowId() != null) {
                Runner runner = new Runner(steps.resume(token, here), trail, List.of());
                graph.outgoing(step).stream()
                        .filter(flow -> flow.id().equals(after.flowId()))
                        .forEach(flow -> arrive(flow.target(), runner));
            } else if (step.kind().joins() && !(token.position() instanceof Token.After)) {
                arrive(step, new Runner(steps.entryOf(token, here), Trail.NONE, List.of()));
            } else if (step.kind() == StepKind.EVENT_GATEWAY && token.position() instanceof Token.Within) {
                awaitEvent(token, here, trail);
            } else {
                leave(step, here, new Runner(steps.resume(token, here), trail, List.of()));
            }
        }
        return run(whenEmpty);
    }

    /** The events after an event-based gateway have been waited for since the token came to the gateway. */
    private void awaitEvent(Token token, Place here, Trail trail) {
        for (Branching.Turn turn : steps.branching().turns(token.step(), here, trail)) {
            Step event = turn.flow().target();
            Token atEvent = new Token(event, token.variables(), token.since(), token.heldSince(), token.position());
            leave(event, here, new Runner(steps.resume(atEvent, here), trail.through(event), List.of(token.step())));
        }
    }

    /** A join goes on once nothing moves and no join before it waits: then no further token can reach it. */
    private Front run(Front whenEmpty) {
        while ((!moving.isEmpty() || !joining.isEmpty()) && steps.mayGoOn()) {
            if (moving.isEmpty()) {
                Map.Entry<Step, Runner> first = joining.pollFirstEntry();
                moving.add(new Arrival(first.getKey(), first.getValue()));
            }
            Arrival arrival = moving.remove();
            Step step = arrival.step();
            Runner runner = arrival.runner();
            Front exit =
                    steps.perform(step, place.tentativeIf(!runner.undecided().isEmpty()), runner.front());
            leave(step, place, new Runner(exit, runner.trail().through(step), runner.undecided()));
        }
        return ended.isEmpty() ? whenEmpty : Front.join(ended);
    }

    private void leave(Step step, Place here, Runner runner) {
        List<Branching.Turn> turns = steps.branching().turns(step, here, runner.trail());
        if (turns.isEmpty()) {
            ended.add(runner.front());
        }
        for (Branching.Turn turn : turns) {
            List<Step> undecided = turn.tentative() ? Place.append(runner.undecided(), step) : runner.undecided();
            arrive(
                    turn.flow().target(),
                    new Runner(runner.front(), turn.again() ? Trail.NONE : runner.trail(), undecided));
        }
    }

    private void arrive(Step step, Runner runner) {
        if (runner.trail().bars(step)) {
            ended.add(runner.front());
            return;
        }
        List<Step> undecided = runner.undecided().stream()
                .filter(split -> !graph.alwaysReaches(split, step))
                .toList();
        Runner arrived = new Runner(runner.front(), runner.trail(), undecided);
        if (step.kind().joins() && graph.incoming(step).size() > 1) {
            joining.merge(step, arrived, Runner::merge);
        } else {
            moving.add(new Arrival(step, arrived));
        }
    }
}
