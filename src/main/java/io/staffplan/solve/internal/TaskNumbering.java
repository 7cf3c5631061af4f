package io.staffplan.solve.internal;

import io.staffplan.model.BadInputException;
import io.staffplan.model.Fault;
import io.staffplan.model.Pool;
import io.staffplan.model.Problem;
import io.staffplan.model.Progress;
import io.staffplan.model.Project;
import io.staffplan.model.Roster;
import io.staffplan.model.Task;
import io.staffplan.model.internal.Crew;
import io.staffplan.model.internal.ProjectStaffing;
import io.staffplan.model.internal.Staffing;
import io.staffplan.model.internal.WorkingTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Numbers the tasks that can be planned, and turns the names in them into numbers. */
final class TaskNumbering {
    /** Bounds the memory of the work table at about 160 MB. */
    private static final long MOST_OPTIONS = 40_000_000;

    /** Tasks that are alike in these take each person equally long. Arrays are compared by identity. */
    private record Effort(
            int[] people,
            @Nullable String skill,
            int work,
            Map<String, Integer> workBy,
            @Nullable Progress progress) {}

    private final Roster roster;
    private final List<Project> projects = new ArrayList<>();
    private final List<Integer> firstTasks = new ArrayList<>(List.of(0));
    private final List<Task> tasks = new ArrayList<>();
    private final List<Crew> crewOfTask = new ArrayList<>();
    private final List<Arc[]> predecessors = new ArrayList<>();

    TaskNumbering(Problem problem, Staffing staffing) {
        roster = problem.roster();
        for (int at = 0; at < problem.projects().size(); at++) {
            ProjectStaffing own = staffing.projects().get(at);
            if (!own.planned().isEmpty()) {
                projects.add(problem.projects().get(at));
                number(own);
                firstTasks.add(tasks.size());
            }
        }
    }

    List<Project> projects() {
        return projects;
    }

    int[] firstTasks() {
        return firstTasks.stream().mapToInt(Integer::intValue).toArray();
    }

    Task[] tasks() {
        return tasks.toArray(Task[]::new);
    }

    int[] projectOfTasks() {
        int[] projectOf = new int[tasks.size()];
        for (int project = 0; project < projects.size(); project++) {
            Arrays.fill(projectOf, firstTasks.get(project), firstTasks.get(project + 1), project);
        }
        return projectOf;
    }

    int[][] people() {
        return crewOfTask.stream().map(Crew::people).toArray(int[][]::new);
    }

    int[][] work(int[][] people) {
        Map<Effort, int[]> known = new HashMap<>();
        int[][] work = new int[tasks.size()][];
        long options = 0;
        for (int number = 0; number < work.length; number++) {
            Task task = tasks.get(number);
            int before = known.size();
            work[number] = known.computeIfAbsent(
                    new Effort(people[number], task.skill(), task.work(), task.workBy(), task.progress()),
                    effort -> Arrays.stream(effort.people())
                            .map(person -> Math.min(
                                    WorkingTime.NEVER,
                                    task.minutesFor(roster.staff().get(person))))
                            .toArray());
            options += known.size() > before ? work[number].length : 0;
            if (options > MOST_OPTIONS) {
                throw new BadInputException(
                        "The problem",
                        List.of(new Fault(
                                "pairs of a task and a person",
                                "",
                                "are above the limit of " + MOST_OPTIONS,
                                "Split the portfolio, or narrow who may do each task.")));
            }
        }
        return work;
    }

    int[] pools() {
        List<String> ids = roster.pools().stream().map(Pool::id).toList();
        return tasks.stream()
                .mapToInt(task -> task.pool() == null ? Instance.NONE : ids.indexOf(task.pool()))
                .toArray();
    }

    Arc[][] predecessors() {
        return predecessors.toArray(Arc[][]::new);
    }

    Crews crews() {
        Map<Crew, Integer> numbers = new LinkedHashMap<>();
        List<IntStream.Builder> members = new ArrayList<>();
        int[] of = new int[tasks.size()];
        for (int task = 0; task < of.length; task++) {
            of[task] = numbers.computeIfAbsent(crewOfTask.get(task), crew -> members.size());
            if (of[task] == members.size()) {
                members.add(IntStream.builder());
            }
            members.get(of[task]).add(task);
        }
        return new Crews(
                of,
                members.stream().map(own -> own.build().toArray()).toArray(int[][]::new),
                numbers.keySet().stream()
                        .map(crew -> crew.rivals().stream()
                                .mapToInt(rival -> Objects.requireNonNull(numbers.get(rival)))
                                .toArray())
                        .toArray(int[][]::new),
                numbers.keySet().stream().mapToInt(Crew::witness).toArray());
    }

    static Arc[][] reversed(Arc[][] arcs) {
        int[] count = new int[arcs.length];
        Stream.of(arcs).flatMap(Stream::of).forEach(arc -> count[arc.task()]++);
        Arc[][] reversed = Arrays.stream(count).mapToObj(Arc[]::new).toArray(Arc[][]::new);
        for (int task = arcs.length - 1; task >= 0; task--) {
            for (Arc arc : arcs[task]) {
                reversed[arc.task()][--count[arc.task()]] = new Arc(task, arc.minLag(), arc.maxLag());
            }
        }
        return reversed;
    }

    private void number(ProjectStaffing staffing) {
        Map<String, Integer> numbers = new HashMap<>();
        for (Task task : staffing.planned()) {
            numbers.put(task.id(), tasks.size());
            tasks.add(task);
            crewOfTask.add(staffing.crewOf(task));
            predecessors.add(task.after().stream()
                    .map(link -> new Arc(
                            Objects.requireNonNull(numbers.get(link.task())),
                            link.minLag(),
                            Objects.requireNonNullElse(link.maxLag(), WorkingTime.NEVER)))
                    .toArray(Arc[]::new));
        }
    }
}
