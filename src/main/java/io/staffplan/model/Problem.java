package io.staffplan.model;

import io.staffplan.model.internal.ProblemValidation;
import java.time.Instant;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.List;

/**
 * Projects to plan, and the people to do them. Nothing is planned before {@code start}.
 *
 * @param zone the zone of people who have no calendar
 */
@PublicApi
public record Problem(Instant start, ZoneId zone, Objective objective, Roster roster, List<Project> projects) {
    /** The most tasks that one problem may have. */
    public static final int MAX_TASKS = 200_000;

    public Problem {
        start = start.truncatedTo(ChronoUnit.MINUTES);
        projects = List.copyOf(projects);
    }

    public Problem withStart(Instant newStart) {
        return new Problem(newStart, zone, objective, roster, projects);
    }

    public Problem withObjective(Objective newObjective) {
        return new Problem(start, zone, newObjective, roster, projects);
    }

    public Problem withRoster(Roster newRoster) {
        return new Problem(start, zone, objective, newRoster, projects);
    }

    public Problem withProjects(List<Project> newProjects) {
        return new Problem(start, zone, objective, roster, newProjects);
    }

    public int taskCount() {
        return projects.stream().mapToInt(project -> project.tasks().size()).sum();
    }

    /** Everything that makes this problem malformed; empty if a solver can take it. */
    public List<Fault> faults() {
        return ProblemValidation.faultsOf(this);
    }
}
