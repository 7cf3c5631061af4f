package io.staffplan.model.internal;

import io.staffplan.model.Fault;
import io.staffplan.model.Link;
import io.staffplan.model.Person;
import io.staffplan.model.Pool;
import io.staffplan.model.Problem;
import io.staffplan.model.Progress;
import io.staffplan.model.Project;
import io.staffplan.model.Task;
import io.staffplan.model.WorkRange;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds what is malformed in a problem. A well-formed problem may still have no plan. */
public final class ProblemValidation {
    /** Ten years of elapsed time, so that sums of a few durations stay far from overflow. */
    public static final int LONGEST_DURATION = 10 * 365 * 24 * 60;

    private final Faults faults = new Faults();
    private final Instant start;
    private final Set<String> people;
    private final Set<String> pools;

    private ProblemValidation(Problem problem) {
        start = problem.start();
        people = problem.roster().staff().stream().map(Person::id).collect(Collectors.toCollection(LinkedHashSet::new));
        pools = problem.roster().pools().stream().map(Pool::id).collect(Collectors.toCollection(LinkedHashSet::new));
    }

    public static List<Fault> faultsOf(Problem problem) {
        if (problem.taskCount() > Problem.MAX_TASKS) {
            return List.of(new Fault(
                    "number of tasks",
                    String.valueOf(problem.taskCount()),
                    "is above the limit of " + Problem.MAX_TASKS,
                    "Split the portfolio, or leave out far-off projects."));
        }
        ProblemValidation validation = new ProblemValidation(problem);
        validation.faults.addAll(problem.roster().faults());
        RosterValidation.distinctIds("project", problem.projects().stream().map(Project::id), validation.faults);
        problem.projects().forEach(validation::checkProject);
        return validation.faults.list();
    }

    private void checkProject(Project project) {
        String where = "project \"" + project.id() + "\", ";
        RosterValidation.checkAmount(where + "lateWeight", project.lateWeight(), faults);
        RosterValidation.checkAmount(where + "earlyWeight", project.earlyWeight(), faults);
        checkDate(where, "release", project.release());
        checkDate(where, "due", project.due());
        checkDate(where, "deadline", project.deadline());
        Set<String> tasks = RosterValidation.distinctIds(
                where + "task", project.tasks().stream().map(Task::id), faults);
        for (Task task : project.tasks()) {
            String at = where + "task \"" + task.id() + "\", ";
            checkWork(at, task);
            checkPeople(at, task);
            checkRelations(at, task, tasks);
            checkDate(at, "notBefore", task.notBefore());
            checkDate(at, "startBy", task.startBy());
            checkDate(at, "pin.start", task.pin().start());
        }
        for (List<String> cycle : TaskGraph.of(project).cycles()) {
            faults.add(where + "after", String.join(" -> ", cycle), "is a cycle", "Remove one of these links.");
        }
    }

    private void checkWork(String where, Task task) {
        checkDuration(where, "work", task.work());
        checkDuration(where, "waitAfter", task.waitAfter());
        task.workBy().values().forEach(minutes -> checkDuration(where, "workBy", minutes));
        WorkRange range = task.workRange();
        if (range != null) {
            checkDuration(where, "work", range.least());
            checkDuration(where, "work", range.most());
            if (range.least() > task.work() || task.work() > range.most()) {
                faults.add(
                        where + "work",
                        range.least() + "m.." + task.work() + "m.." + range.most() + "m",
                        "is not in rising order",
                        "Write the least, the likeliest and the most work, as in 2d..3d..8d.");
            }
        }
        Progress progress = task.progress();
        if (progress != null) {
            checkDuration(where, "remaining", progress.remaining());
            if (task.pin().assignee() == null) {
                faults.add(
                        where + "pin.assignee", "", "is missing on a started task", "Name the person who works on it.");
            }
            if (progress.startedAt().truncatedTo(ChronoUnit.MINUTES).isAfter(start)) {
                faults.add(
                        where + "startedAt",
                        progress.startedAt(),
                        "is after the problem's start",
                        "Use pin.start for work that has not begun.");
            }
        }
    }

    private void checkPeople(String where, Task task) {
        task.candidates().forEach(id -> checkName(where, "candidates", id, "person", people));
        task.workBy().keySet().forEach(id -> checkName(where, "workBy", id, "person", people));
        task.notBy().forEach(id -> checkName(where, "notBy", id, "person", people));
        checkName(where, "pin.assignee", task.pin().assignee(), "person", people);
        checkName(where, "pool", task.pool(), "pool", pools);
    }

    private void checkRelations(String where, Task task, Set<String> tasks) {
        for (Link link : task.after()) {
            checkName(where, "after", link.task(), "task", tasks);
            checkDuration(where, "minLag", link.minLag());
            Integer maxLag = link.maxLag();
            if (maxLag != null) {
                checkDuration(where, "maxLag", maxLag);
                if (maxLag >= 0 && maxLag < link.minLag()) {
                    faults.add(
                            where + "maxLag",
                            maxLag + "m",
                            "is below the minLag of " + link.minLag() + "m",
                            "Raise maxLag or lower minLag.");
                }
            }
        }
        task.sameAs().forEach(id -> checkName(where, "sameAs", id, "task", tasks));
        for (String other : task.notSameAs()) {
            checkName(where, "notSameAs", other, "task", tasks);
            if (other.equals(task.id())) {
                faults.add(where + "notSameAs", other, "is the task itself", "Name another task.");
            }
        }
    }

    private void checkName(String where, String field, @Nullable String id, String kind, Set<String> known) {
        if (id != null && !known.contains(id)) {
            faults.unknown(where + field, id, kind, known);
        }
    }

    private void checkDuration(String where, String field, int minutes) {
        if (minutes < 0) {
            faults.add(where + field, minutes + "m", "is negative", "Use a duration of zero or more, such as 2h.");
        } else if (minutes > LONGEST_DURATION) {
            faults.add(where + field, minutes + "m", "is too long", "Use at most " + LONGEST_DURATION + "m.");
        }
    }

    private void checkDate(String where, String field, @Nullable Instant date) {
        if (date != null && Duration.between(start, date).abs().toDays() > Timeline.HORIZON_DAYS) {
            faults.add(where + field, date, "is more than 50 years from the start, " + start, "Check the year.");
        }
    }
}
