package io.staffplan.format.internal.export;

import io.staffplan.model.Assignment;
import io.staffplan.model.Person;
import io.staffplan.model.Plan;
import io.staffplan.model.Problem;
import io.staffplan.model.Project;
import io.staffplan.model.Task;
import io.staffplan.model.TaskKey;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A row of a plan, with the things that it names. */
public record PlanRow(Project project, Task task, Person person, Assignment assignment) {
    /** The rows in order of time. A row of which the problem knows nothing is shown by its ids. */
    public static List<PlanRow> of(Problem problem, Plan plan) {
        Map<String, Project> projects = new HashMap<>();
        Map<TaskKey, Task> tasks = new HashMap<>();
        Map<String, Person> staff = new HashMap<>();
        for (Project project : problem.projects()) {
            projects.put(project.id(), project);
            project.tasks().forEach(task -> tasks.put(project.keyOf(task), task));
        }
        problem.roster().staff().forEach(person -> staff.put(person.id(), person));
        return plan.tasks().stream()
                .sorted(Comparator.comparing(Assignment::start).thenComparing(Assignment::end))
                .map(row -> new PlanRow(
                        projects.computeIfAbsent(
                                row.key().project(), id -> Project.builder(id).build()),
                        tasks.computeIfAbsent(
                                row.key(), key -> Task.builder(key.task(), 0).build()),
                        staff.computeIfAbsent(
                                row.assignee(), id -> Person.builder(id).build()),
                        row))
                .toList();
    }

    public Instant start() {
        return assignment.start();
    }

    public Instant end() {
        return assignment.end();
    }

    /** The working minutes that this person needs. */
    public int work() {
        return task.minutesFor(person);
    }
}
