package io.staffplan.camunda.internal.mapping.walk;

import io.staffplan.camunda.internal.mapping.bpmn.Step;
import io.staffplan.camunda.internal.mapping.bpmn.StepKind;
import io.staffplan.camunda.internal.mapping.expression.Variables;
import io.staffplan.camunda.internal.mapping.tokens.RunningScope;
import io.staffplan.camunda.internal.mapping.tokens.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.TreeMap;

/** Takes a token through single steps: into their items, subprocesses and calls. One instance serves one walk. */
final class StepWalk {

    /** Limits that keep one runaway model or variable from stopping everybody's planning. */
    private static final int MOST_ITEMS = 1_000;

    private static final int MOST_TASKS = 20_000;
    private static final int MOST_STEPS = 500_000;

    private final Assumptions assumptions;
    private final TaskList tasks;
    private final Branching branching;
    private final Waits waits;
    private final Calls calls;
    private int stepsTaken;

    StepWalk(Terms terms, Assumptions assumptions, TaskList tasks, Branching branching) {
        this.assumptions = assumptions;
        this.tasks = tasks;
        this.branching = branching;
        waits = new Waits(terms, assumptions);
        calls = new Calls(terms, assumptions);
    }

    Branching branching() {
        return branching;
    }

    boolean mayGoOn() {
        if (++stepsTaken <= MOST_STEPS && tasks.size() < MOST_TASKS) {
            return true;
        }
        assumptions.warn("The project has more than " + MOST_TASKS + " tasks or " + MOST_STEPS
                + " steps ahead, so the later ones are left out for now.");
        return false;
    }

    /** Goes through a step that is still ahead, and returns what follows it has to wait for. */
    Front perform(Step step, Place place, Front entry) {
        Step.Repetition repetition = step.repetition();
        if (repetition == null) {
            return performOnce(step, place, entry);
        }
        Items items = Items.of(repetition, place.variables());
        if (items.count().isEmpty() && step.kind().holdsWork()) {
            assumptions.unreadable(step, "number of items", items.source(), "one is planned");
        }
        return performItems(step, items, 0, place.tentativeIf(items.count().isEmpty()), entry);
    }

    /** Goes through the rest of the step that a token stands at. */
    Front resume(Token token, Place place) {
        if (token.position() instanceof Token.InItems running) {
            return resumeItems(token, running.items(), place).until(waits.holdOf(token));
        }
        return isAhead(token) ? perform(token.step(), place, entryOf(token, place)) : resumeOnce(token, place);
    }

    /** What a token that has yet to enter its step waits for. */
    Front entryOf(Token token, Place place) {
        return Front.at(waits.arrivalOf(token))
                .until(waits.holdOf(token))
                .following(place.predecessorsEnded(token.step()));
    }

    /** In the midst of a command a token may be within a task or subprocess whose content does not exist yet. */
    private static boolean isAhead(Token token) {
        StepKind kind = token.step().kind();
        return token.position() instanceof Token.Before
                || (token.position() instanceof Token.Within
                        && (kind == StepKind.USER_TASK || kind == StepKind.SUBPROCESS));
    }

    private Front performOnce(Step step, Place outer, Front entry) {
        Place place = outer.with(outer.variables().withInputs(step.inputs()));
        Front exit = switch (step.kind()) {
            case USER_TASK -> tasks.add(step, place, entry, null);
            case SUBPROCESS -> new ScopeWalk(this, place.inSubprocess(step, List.of())).fromStart(step, entry);
            case CALL ->
                calls.enter(step, place)
                        .map(called -> new ScopeWalk(this, called).fromStart(null, entry))
                        .orElse(entry);
            default -> entry;
        };
        return waits.pass(step, place.variables(), exit);
    }

    private Front resumeOnce(Token token, Place place) {
        Step step = token.step();
        Token.Position position = token.position();
        Front idle = Front.at(waits.arrivalOf(token));
        Front exit;
        if (position instanceof Token.AtTask open) {
            exit = tasks.add(step, place, idle.following(place.predecessorsEnded(step)), open);
        } else if (position instanceof Token.InScope in) {
            Place inside = place.inSubprocess(step, in.scope().finished())
                    .with(in.scope().variables());
            exit = waits.pass(
                    step,
                    place.variables(),
                    new ScopeWalk(this, inside).fromTokens(in.scope().tokens(), idle));
        } else if (position instanceof Token.InCall call) {
            ScopeWalk called = new ScopeWalk(this, place.inRunningCall(step, call.called()));
            exit = waits.pass(
                    step,
                    place.variables(),
                    called.fromTokens(call.called().scope().tokens(), idle));
        } else if (position instanceof Token.Within within) {
            exit = Front.at(waits.endOf(step, token, within)).following(place.predecessorsEnded(step));
        } else {
            exit = idle.following(step.kind().holdsWork() ? place.lastEnd(step) : place.predecessorsEnded(step));
        }
        return exit.until(waits.holdOf(token));
    }

    private Front resumeItems(Token body, RunningScope running, Place place) {
        Step step = body.step();
        TreeMap<Integer, Token> byIndex = new TreeMap<>();
        for (Token item : running.tokens()) {
            int index = number(item.variables(), "loopCounter").orElse(0);
            byIndex.put(byIndex.containsKey(index) ? byIndex.lastKey() + 1 : index, item);
        }
        List<Front> exits = new ArrayList<>(List.of(Front.at(waits.arrivalOf(body))));
        byIndex.forEach((index, item) -> {
            Place inItem = place.inItem(step, index).with(item.variables());
            exits.add(isAhead(item) ? performOnce(step, inItem, entryOf(item, inItem)) : resumeOnce(item, inItem));
        });
        Step.Repetition repetition = Objects.requireNonNull(step.repetition());
        if (!repetition.sequential() || byIndex.isEmpty()) {
            return Front.join(exits);
        }
        // The engine fixed the count on entry, but reads the collection anew for each item.
        Items items = new Items(
                repetition,
                number(running.variables(), "nrOfInstances"),
                Items.of(repetition, running.variables()).elements());
        return performItems(step, items, byIndex.lastKey() + 1, place, Front.join(exits));
    }

    private Front performItems(Step step, Items items, int first, Place place, Front entry) {
        int count = items.count().orElse(1);
        if (count - first > MOST_ITEMS) {
            assumptions.warn(step, "it has " + count + " items", "only the next " + MOST_ITEMS + " are planned");
        }
        List<Front> exits = new ArrayList<>();
        Front before = entry;
        for (int index = first; index < Math.min(count, first + MOST_ITEMS) && mayGoOn(); index++) {
            Place item = place.inItem(step, index).with(items.variablesOf(index, place.variables()));
            Front exit = performOnce(step, item, before);
            if (items.repetition().sequential()) {
                before = exit;
            } else {
                exits.add(exit);
            }
        }
        return exits.isEmpty() ? before : Front.join(exits);
    }

    private static OptionalInt number(Variables variables, String name) {
        return variables.get(name).stream()
                .filter(Number.class::isInstance)
                .mapToInt(value -> ((Number) value).intValue())
                .findFirst();
    }
}
