package io.staffplan.planning.internal.cycle;

import io.staffplan.model.Assignment;
import io.staffplan.model.Problem;
import io.staffplan.model.Roster;
import io.staffplan.model.TaskKey;
import io.staffplan.planning.internal.advice.Forecasts;
import io.staffplan.planning.internal.live.LivePlan;
import io.staffplan.planning.internal.live.Remark;
import io.staffplan.planning.internal.live.Settings;
import io.staffplan.planning.internal.state.Insights;
import io.staffplan.planning.internal.state.MappedProject;
import io.staffplan.planning.internal.state.OpenTask;
import io.staffplan.planning.internal.storage.Requests.Request;
import io.staffplan.planning.internal.storage.Storage;
import io.staffplan.robust.BufferOptions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One reading of a portfolio. It writes nothing.
 *
 * @param requests those that this reading answers
 * @param deserted the tasks whose planned person has turned out to be away
 * @param unassigned the projects with an open task that is still waiting for its planned assignee
 */
record Look(
        List<Request> requests,
        @Nullable LivePlan previous,
        Situation situation,
        Set<TaskKey> deserted,
        Changes changes,
        Set<String> unassigned,
        BufferOptions buffers) {

    static Look at(Storage storage, Workflow workflow, Settings settings) {
        List<Request> requests = storage.requests().waiting();
        LivePlan previous = storage.plans().current().orElse(null);
        Problem empty = emptyProblem(storage, workflow, settings);
        Insights insights = workflow.insights(empty.roster(), empty.start());
        List<MappedProject> mapped = workflow.projects(empty.roster(), empty.start(), insights, false);
        DecidedProjects decided = new DecidedProjects(empty.roster(), storage.decisions());

        // A project that moved while it was read may have been read half old and half new. It stays as it was for now:
        // its request is not among those answered, and so brings another look.
        Set<Request> answered = Set.copyOf(requests);
        Set<String> moving = storage.requests().waiting().stream()
                .filter(request -> !answered.contains(request))
                .map(Request::project)
                .filter(Objects::nonNull)
                .collect(Collectors.toSet());
        List<MappedProject> steady = mapped.stream()
                .filter(project -> !moving.contains(project.id()))
                .toList();
        List<Situation.Part> parts = new ArrayList<>(partsOf(previous, moving::contains));
        Map<String, String> suspended = new TreeMap<>();
        for (MappedProject project : steady) {
            if (project.suspended()) {
                suspended.put(
                        project.id(), project.project().label() + " is suspended, so none of its work is planned.");
            } else {
                parts.add(decided.partOf(project));
            }
        }
        List<Remark> warnings = suspended.entrySet().stream()
                .map(entry -> new Remark(entry.getKey(), entry.getValue()))
                .toList();
        WorkInProgress.Overlay overlay =
                WorkInProgress.overlay(Situation.of(empty, parts, warnings), previous, settings);
        Forecasts history = new Forecasts(steady, insights, settings.measuredDurations());
        return new Look(
                requests,
                previous,
                overlay.situation(),
                overlay.deserted(),
                new Changes(overlay, previous, suspended.keySet()),
                previous == null ? Set.of() : unassigned(steady, previous, decided, workflow),
                BufferOptions.live(settings.slack()).withSpreads(history.spreads()));
    }

    static Problem emptyProblem(Storage storage, Workflow workflow, Settings settings) {
        Roster roster = workflow.withGroups(storage.rosters().current());
        return new Problem(workflow.now(), settings.zone(), settings.objective(), roster, List.of());
    }

    /** Some of a plan's projects, as they were when it was made. */
    static List<Situation.Part> partsOf(@Nullable LivePlan plan, Predicate<String> wanted) {
        return plan == null
                ? List.of()
                : plan.problem().projects().stream()
                        .filter(project -> wanted.test(project.id()))
                        .map(project -> Situation.Part.in(plan, project))
                        .toList();
    }

    boolean asksForReplan() {
        return previous != null && requests.stream().anyMatch(Request::replan);
    }

    /** Empty if the current version still holds, and nobody asks for another. */
    List<Remark> causes() {
        Stream<Remark> asked = requests.stream()
                .filter(request -> request.replan() && previous != null)
                .map(request -> new Remark(request.project(), "A re-plan was asked for."));
        return Stream.concat(asked, changes.causes().stream()).distinct().toList();
    }

    private static Set<String> unassigned(
            List<MappedProject> projects, LivePlan plan, DecidedProjects decided, Workflow workflow) {
        Map<TaskKey, Assignment> rows = plan.plan().byTask();
        Set<String> found = new TreeSet<>();
        for (MappedProject project : projects) {
            project.origins().forEach((task, origin) -> {
                OpenTask open = origin.open();
                Assignment row = rows.get(new TaskKey(project.id(), task));
                if (open != null
                        && row != null
                        && open.assignee() == null
                        && !open.suspended()
                        && workflow.awaitsAssignee(plan, row, decided.noteOf(open))) {
                    found.add(project.id());
                }
            });
        }
        return found;
    }
}
