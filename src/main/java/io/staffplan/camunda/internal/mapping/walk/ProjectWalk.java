package io.staffplan.camunda.internal.mapping.walk;

import io.staffplan.camunda.internal.mapping.expression.Variables;
import io.staffplan.camunda.internal.mapping.tokens.Definition;
import io.staffplan.camunda.internal.mapping.tokens.RunningInstance;
import io.staffplan.camunda.internal.mapping.tokens.RunningScope;
import io.staffplan.model.Project;
import io.staffplan.model.Task;
import io.staffplan.planning.internal.state.MappedProject;
import io.staffplan.planning.internal.state.Route;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** Maps one process instance, running or yet to start, to a project. */
public final class ProjectWalk {

    private static final int ROUTES_DRAWN = 64;
    private static final int ID_DIGITS_IN_NAME = 8;

    /** What one walk through the project found. */
    private record Outcome(List<Task> tasks, TaskList list, Front end, boolean metAChoice) {}

    private final Terms terms;
    private final Definition definition;
    private final Place top;
    private final @Nullable RunningInstance running;
    private final Set<String> ambiguous;

    private ProjectWalk(Terms terms, Definition definition, Place top, @Nullable RunningInstance running) {
        this.terms = terms;
        this.definition = definition;
        this.top = top;
        this.running = running;
        ambiguous = new Calls(terms, new Assumptions()).ambiguousTasks(definition);
    }

    public static ProjectWalk of(RunningInstance instance, Terms terms) {
        RunningScope scope = instance.scope();
        Place top = Place.top(instance.definition(), instance.id(), scope.variables(), scope.finished());
        return new ProjectWalk(terms, instance.definition(), top, instance);
    }

    public static ProjectWalk fromStart(Definition definition, String projectId, Variables variables, Terms terms) {
        return new ProjectWalk(terms, definition, Place.top(definition, projectId, variables, List.of()), null);
    }

    public MappedProject map(boolean withRoutes) {
        Assumptions assumptions = new Assumptions();
        String id = top.process().instanceId();
        Project.Builder project = ProjectVariables.read(id, fallbackName(id), top.variables(), terms, assumptions);
        Outcome planned = walk(assumptions, null);
        return new MappedProject(
                project.tasks(planned.tasks()).build(),
                definition.id(),
                definition.model().key(),
                planned.list().origins(),
                running != null && running.suspended(),
                isListedOnly(),
                definition.model().listensForLate(),
                terms.ifAhead(planned.end().ready()),
                assumptions.warnings(),
                withRoutes && planned.metAChoice() ? routes(id, planned.tasks()) : List.of());
    }

    private boolean isListedOnly() {
        return !definition.model().asksForPlanning();
    }

    private String fallbackName(String id) {
        if (running == null) {
            return definition.model().name();
        }
        String key = running.businessKey();
        return key != null && !key.isBlank()
                ? key
                : definition.model().name() + " " + id.substring(0, Math.min(id.length(), ID_DIGITS_IN_NAME));
    }

    private Outcome walk(Assumptions assumptions, @Nullable SplittableRandom lots) {
        TaskList list = new TaskList(terms, assumptions, ambiguous, isListedOnly());
        Branching branching = new Branching(terms, assumptions, lots);
        ScopeWalk process = new ScopeWalk(new StepWalk(terms, assumptions, list, branching), top);
        Front now = Front.at(terms.now());
        Front end = running == null
                ? process.fromStart(null, now)
                : process.fromTokens(running.scope().tokens(), now);
        return new Outcome(list.tasks(end), list, end, branching.metAChoice());
    }

    /** Routes multiply with each gateway, so they are drawn rather than listed; alike each time, by the project's id. */
    private List<Route> routes(String id, List<Task> planned) {
        SplittableRandom lots = new SplittableRandom(id.hashCode());
        Map<List<Task>, Integer> drawn = new LinkedHashMap<>();
        for (int draw = 0; draw < ROUTES_DRAWN; draw++) {
            drawn.merge(walk(new Assumptions(), lots).tasks(), 1, Integer::sum);
        }
        if (drawn.keySet().equals(Set.of(planned))) {
            return List.of();
        }
        return drawn.entrySet().stream()
                .map(route -> new Route((double) route.getValue() / ROUTES_DRAWN, route.getKey()))
                .toList();
    }
}
