package io.staffplan.planning.internal.advice;

import io.staffplan.model.Plan;
import io.staffplan.model.Problem;
import io.staffplan.model.Project;
import io.staffplan.model.Task;
import io.staffplan.model.TaskKey;
import io.staffplan.planning.internal.state.Insights;
import io.staffplan.planning.internal.state.MappedProject;
import io.staffplan.planning.internal.state.TaskOrigin;
import io.staffplan.robust.Forecast;
import io.staffplan.robust.Spread;
import io.staffplan.robust.Uncertainty;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Turns what the models and history say into a forecast.
 *
 * @param projects the running projects; their routes are used where they have been mapped
 * @param workIsMeasured whether measured durations have replaced the estimates, so that history's bias is already in them
 */
public record Forecasts(List<MappedProject> projects, Insights insights, boolean workIsMeasured) {
    private static final int USUAL_RUNS = 1000;
    private static final int FEWEST_RUNS = 100;

    /** Beyond this many tasks over all runs, a forecast takes fewer runs rather than more time. */
    private static final int TASKS_TO_PLAY = 2_000_000;

    /**
     * The forecast of a plan. It stays the same while its inputs do.
     *
     * @param newProject what an instance of a process, given by its key, would add if it started with the problem; empty
     *     if it can no longer be started
     */
    public Forecast of(Problem problem, Plan plan, Function<String, Optional<Project>> newProject) {
        int runs = Math.max(FEWEST_RUNS, Math.min(USUAL_RUNS, TASKS_TO_PLAY / Math.max(1, problem.taskCount())));
        return Forecast.of(problem, plan, uncertainty(problem, newProject), runs, 1);
    }

    /** The spread of each running task that history has enough samples for. It also sizes the buffers. */
    public Map<TaskKey, Spread> spreads() {
        Map<TaskKey, Spread> spreads = new HashMap<>();
        Map<List<String>, Optional<Spread>> known = new HashMap<>();
        for (MappedProject project : projects) {
            for (Map.Entry<String, TaskOrigin> task : project.origins().entrySet()) {
                List<String> activity = List.of(
                        task.getValue().processDefinitionKey(), task.getValue().activityId());
                known.computeIfAbsent(activity, key -> spreadOf(key.get(0), key.get(1)))
                        .ifPresent(spread -> spreads.put(new TaskKey(project.id(), task.getKey()), spread));
            }
        }
        return spreads;
    }

    Uncertainty uncertainty(Problem problem, Function<String, Optional<Project>> newProject) {
        Map<String, List<Uncertainty.Way>> routes = projects.stream()
                .collect(Collectors.toMap(
                        MappedProject::id,
                        project -> project.routes().stream()
                                .map(route -> new Uncertainty.Way(route.probability(), route.tasks()))
                                .toList()));
        int starts = insights.arrivals().stream()
                .mapToInt(Insights.Arrivals::samples)
                .sum();
        List<Uncertainty.Arrivals> arrivals = insights.arrivals().stream()
                .filter(kind -> starts >= Insights.ENOUGH_SAMPLES)
                .flatMap(kind ->
                        newProject
                                .apply(kind.process())
                                .map(project -> arrivalsOf(kind, project, problem.start()))
                                .stream())
                .toList();
        Spread usual = Optional.ofNullable(insights.overall())
                .filter(all -> all.samples() >= Insights.ENOUGH_SAMPLES)
                .map(all -> new Spread(workIsMeasured ? 1 : all.median(), all.sigma()))
                .orElse(Uncertainty.ASSUMED_SPREAD);
        return new Uncertainty(usual, spreads(), routes, arrivals);
    }

    private Optional<Spread> spreadOf(String process, String activity) {
        boolean unbiased =
                workIsMeasured && insights.measured(process, activity).isPresent();
        return insights.spreadOf(process, activity)
                .map(found -> new Spread(unbiased ? 1 : found.median(), found.sigma()));
    }

    /** An estimate that comes from a variable is unknown before the start, so history's estimates go first. */
    private Uncertainty.Arrivals arrivalsOf(Insights.Arrivals kind, Project project, Instant now) {
        Map<String, Integer> usualWork = insights.activities().stream()
                .filter(activity -> activity.process().equals(kind.process()) && !workIsMeasured)
                .collect(Collectors.toMap(Insights.Activity::activity, Insights.Activity::estimate));
        List<Task> tasks = project.tasks().stream()
                .map(task -> task.workRange() != null
                        ? task
                        : task.toBuilder()
                                .work(usualWork.getOrDefault(task.id(), task.work()))
                                .build())
                .toList();
        Integer minutesToDue = kind.minutesToDue();
        Project typical = project.toBuilder()
                .tasks(tasks)
                .release(null)
                .due(minutesToDue == null ? null : now.plus(Duration.ofMinutes(minutesToDue)))
                .lateWeight(kind.lateWeight())
                .build();
        return new Uncertainty.Arrivals(typical, kind.perDay());
    }
}
