package io.staffplan.planning.internal.advice;

import io.staffplan.model.Absence;
import io.staffplan.model.Assignment;
import io.staffplan.model.BadInputException;
import io.staffplan.model.Person;
import io.staffplan.model.Pin;
import io.staffplan.model.Plan;
import io.staffplan.model.Problem;
import io.staffplan.model.Progress;
import io.staffplan.model.Project;
import io.staffplan.model.Roster;
import io.staffplan.model.Task;
import io.staffplan.model.TaskKey;
import io.staffplan.model.internal.Faults;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** A copy of a problem that {@link Change}s edit. It gathers the faults of all of them. */
public final class Draft {
    private final Map<TaskKey, Assignment> rows;
    private final Set<TaskKey> pinnedByPeople;
    private final Faults faults = new Faults();
    private Problem problem;

    Draft(Problem problem, Plan plan, Set<TaskKey> pinnedByPeople) {
        this.problem = problem;
        this.pinnedByPeople = pinnedByPeople;
        rows = plan.byTask();
    }

    /** Refuses with a {@link BadInputException} if a change could not be made, or has left the problem malformed. */
    Problem finished() {
        faults.addAll(problem.faults());
        faults.throwIfAny("The trial");
        return problem;
    }

    LocalDate today() {
        return LocalDate.ofInstant(problem.start(), problem.zone());
    }

    void add(Person person) {
        Roster roster = problem.roster();
        problem = problem.withRoster(roster.withStaff(
                Stream.concat(roster.staff().stream(), Stream.of(person)).toList()));
    }

    void add(Project project) {
        problem = problem.withProjects(
                Stream.concat(problem.projects().stream(), Stream.of(project)).toList());
    }

    void editPerson(String id, UnaryOperator<Person> edit) {
        problem = problem.withRoster(
                problem.roster().withStaff(edited(problem.roster().staff(), Person::id, "person", id, edit)));
    }

    void editProject(String id, UnaryOperator<Project> edit) {
        problem = problem.withProjects(edited(problem.projects(), Project::id, "project", id, edit));
    }

    void editTask(TaskKey key, UnaryOperator<Task> edit) {
        editProject(
                key.project(),
                project -> project.toBuilder()
                        .tasks(edited(project.tasks(), Task::id, "task", key.task(), edit))
                        .build());
    }

    /** Frees the chosen ones among the tasks that are pinned to a person. */
    void release(String person, Predicate<TaskKey> chosen) {
        problem = problem.withProjects(problem.projects().stream()
                .map(project -> project.toBuilder()
                        .tasks(project.tasks().stream()
                                .map(task -> person.equals(task.pin().assignee()) && chosen.test(project.keyOf(task))
                                        ? handedOver(task)
                                        : task)
                                .toList())
                        .build())
                .toList());
    }

    /** Whether a task that is about to start, and that nobody pinned, is planned for a day of the absence. */
    boolean isMerelyFrozenDuring(TaskKey key, Absence absence) {
        Assignment row = rows.get(key);
        return row != null
                && !pinnedByPeople.contains(key)
                && !row.start().isBefore(problem.start())
                && !LocalDate.ofInstant(row.start(), problem.zone()).isAfter(absence.to())
                && !LocalDate.ofInstant(row.end(), problem.zone()).isBefore(absence.from());
    }

    /** The task without its person. Of work in progress, only the rest is left to do. */
    Task handedOver(Task task) {
        Task free = task.toBuilder()
                .progress(null)
                .pin(new Pin(null, task.pin().start()))
                .build();
        Progress progress = task.progress();
        Optional<Person> person = Optional.ofNullable(task.pin().assignee()).flatMap(problem.roster()::person);
        if (progress == null || person.isEmpty()) {
            return free;
        }
        int whole = free.minutesFor(person.get());
        int rest = whole == 0
                ? progress.remaining()
                : (int) Math.ceil((double) task.work() * progress.remaining() / whole);
        return free.toBuilder().work(rest).workRange(null).pin(Pin.NONE).build();
    }

    private <T> List<T> edited(List<T> items, Function<T, String> idOf, String kind, String id, UnaryOperator<T> edit) {
        List<String> ids = items.stream().map(idOf).toList();
        if (!ids.contains(id)) {
            // The known ids are not listed, since the asker may not be allowed to see them all.
            faults.add(kind, id, "is not a known " + kind, "Correct the id.");
        }
        return items.stream()
                .map(item -> idOf.apply(item).equals(id) ? edit.apply(item) : item)
                .toList();
    }
}
