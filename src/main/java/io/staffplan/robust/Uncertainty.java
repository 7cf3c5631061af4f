package io.staffplan.robust;

import io.staffplan.model.Project;
import io.staffplan.model.PublicApi;
import io.staffplan.model.Task;
import io.staffplan.model.TaskKey;
import java.util.List;
import java.util.Map;

/**
 * What a plan cannot know.
 *
 * @param usual the spread of a task that has neither a three-point estimate nor a spread of its own
 * @param spreads measured spreads, also for the tasks of routes and of arriving projects
 * @param routes by project id, the ways that it may take; a project without any takes the planned one
 */
@PublicApi
public record Uncertainty(
        Spread usual, Map<TaskKey, Spread> spreads, Map<String, List<Way>> routes, List<Arrivals> arrivals) {

    /** What is assumed until history shows better: four tasks in five take 0.7 to 1.5 times their estimate. */
    public static final Spread ASSUMED_SPREAD = new Spread(1, 0.3);

    /**
     * One way through a project's undecided branches.
     *
     * @param tasks all that is left to do on it; a task that the plan has too has the same id there
     */
    public record Way(double probability, List<Task> tasks) {
        public Way {
            tasks = List.copyOf(tasks);
        }
    }

    /**
     * Projects of one kind that start at random.
     *
     * @param project one that starts with the problem; its dates move with each arrival
     * @param perDay the mean number for each day of 24 hours
     */
    public record Arrivals(Project project, double perDay) {}

    public Uncertainty {
        spreads = Map.copyOf(spreads);
        routes = Map.copyOf(routes);
        arrivals = List.copyOf(arrivals);
    }

    /** Only the durations are uncertain. */
    public static Uncertainty of(Spread usual) {
        return new Uncertainty(usual, Map.of(), Map.of(), List.of());
    }
}
