package io.staffplan.planning.internal.state;

import io.staffplan.model.Task;
import java.util.List;

/**
 * One way through a project's undecided gateways and loops. The probabilities of a project's routes add up to 1.
 *
 * @param tasks all that is left to do on this route, each after its predecessors; a task that the plan has too has the
 *     same id there
 */
public record Route(double probability, List<Task> tasks) {

    public Route {
        tasks = List.copyOf(tasks);
    }
}
