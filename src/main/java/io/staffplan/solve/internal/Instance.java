package io.staffplan.solve.internal;

import io.staffplan.model.Objective;
import io.staffplan.model.ParkedTask;
import io.staffplan.model.Person;
import io.staffplan.model.Pool;
import io.staffplan.model.Problem;
import io.staffplan.model.Project;
import io.staffplan.model.Task;
import io.staffplan.model.TaskKey;
import io.staffplan.model.internal.Staffing;
import io.staffplan.model.internal.Timeline;
import io.staffplan.model.internal.WorkingTime;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A well-formed problem as flat arrays, in minutes from its start. Nobody changes the arrays once it is built.
 *
 * <p>Tasks are numbered project by project, each after its predecessors. Parked tasks, and projects left without any
 * task, are not numbered. An <em>option</em> of a task is an index into its {@link #people} and {@link #work}. A missing
 * upper limit is {@link WorkingTime#NEVER}.
 */
public final class Instance {
    public static final int NONE = -1;

    public final Problem problem;
    public final Objective objective;
    public final Timeline timeline;
    public final List<ParkedTask> parked;
    public final Crews crews;

    public final int personCount;
    public final WorkingTime[] hours;
    public final int[] capacity;
    public final double[] costPerMinute;
    public final boolean[] mayRunOut;
    public final int[] poolSize;

    public final int projectCount;
    /** The tasks of project {@code p} run from {@code firstTask[p]} up to {@code firstTask[p + 1]}. */
    public final int[] firstTask;

    public final int[] projectRelease;
    public final int[] due;
    public final int[] deadline;
    public final double[] lateWeight;
    /** Zero unless earliness counts: under its objective, for a project with a due date. */
    public final double[] earlyWeight;

    public final int taskCount;
    public final Task[] tasks;
    public final TaskKey[] keys;
    public final int[] project;
    /** Who can do each task, in rising order. */
    public final int[][] people;

    public final int[][] work;
    public final Arc[][] predecessors;
    public final Arc[][] successors;
    public final int[] pool;
    public final int[] release;
    public final int[] startBy;
    public final int[] waitAfter;
    /** Whether a task has to start in its person's first working minute from its release. */
    public final boolean[] pinnedStart;

    public Instance(Problem problem) {
        this.problem = problem;
        objective = problem.objective();
        timeline = Timeline.of(problem);
        Staffing staffing = Staffing.of(problem, timeline);
        parked = staffing.parked();

        List<Person> staff = problem.roster().staff();
        personCount = staff.size();
        hours = staff.stream().map(timeline::workingTime).toArray(WorkingTime[]::new);
        capacity = staff.stream().mapToInt(Person::capacity).toArray();
        costPerMinute =
                staff.stream().mapToDouble(person -> person.hourlyCost() / 60).toArray();
        mayRunOut = new boolean[personCount];
        IntStream.range(0, personCount).forEach(person -> mayRunOut[person] = staffing.mayRunOut(person));
        poolSize = problem.roster().pools().stream().mapToInt(Pool::size).toArray();

        TaskNumbering numbering = new TaskNumbering(problem, staffing);
        List<Project> projects = numbering.projects();
        projectCount = projects.size();
        firstTask = numbering.firstTasks();
        projectRelease = projects.stream()
                .map(Project::release)
                .mapToInt(timeline::notBefore)
                .toArray();
        due = projects.stream().map(Project::due).mapToInt(timeline::notAfter).toArray();
        deadline = projects.stream()
                .map(Project::deadline)
                .mapToInt(timeline::notAfter)
                .toArray();
        lateWeight = projects.stream().mapToDouble(Project::lateWeight).toArray();
        earlyWeight = projects.stream()
                .mapToDouble(each ->
                        objective == Objective.EARLINESS_TARDINESS && each.due() != null ? each.earlyWeight() : 0)
                .toArray();

        tasks = numbering.tasks();
        taskCount = tasks.length;
        project = numbering.projectOfTasks();
        keys = IntStream.range(0, taskCount)
                .mapToObj(task -> projects.get(project[task]).keyOf(tasks[task]))
                .toArray(TaskKey[]::new);
        crews = numbering.crews();
        people = numbering.people();
        work = numbering.work(people);
        predecessors = numbering.predecessors();
        successors = TaskNumbering.reversed(predecessors);
        pool = numbering.pools();
        release = IntStream.range(0, taskCount).map(this::releaseOf).toArray();
        startBy = Stream.of(tasks)
                .mapToInt(task -> timeline.notAfter(task.progress() == null ? task.startBy() : null))
                .toArray();
        waitAfter = Stream.of(tasks).mapToInt(Task::waitAfter).toArray();
        pinnedStart = new boolean[taskCount];
        IntStream.range(0, taskCount)
                .forEach(task -> pinnedStart[task] =
                        tasks[task].progress() != null || tasks[task].pin().start() != null);
    }

    /** The option under which a person does a task, or {@link #NONE}. */
    public int optionOf(int task, int person) {
        return Math.max(NONE, Arrays.binarySearch(people[task], person));
    }

    /** The end of a task that is ready, or starts, at the given minute. */
    public int endOf(int task, int option, int start) {
        return hours[people[task][option]].endOf(start, work[task][option]);
    }

    /** The latest start that keeps a task's {@code startBy} and pin. */
    public int latestStart(int task, int option) {
        return pinnedStart[task]
                ? Math.min(startBy[task], hours[people[task][option]].startOf(release[task], work[task][option]))
                : startBy[task];
    }

    /** What a project adds to a sum objective by ending at the given minute; 0 under makespan and cost. */
    public double projectCost(int of, int end) {
        return switch (objective) {
            case TARDINESS, EARLINESS_TARDINESS ->
                end > due[of] ? lateWeight[of] * (end - due[of]) : earlyWeight[of] * (due[of] - end);
            case FLOWTIME -> lateWeight[of] * (end - projectRelease[of]);
            case MAKESPAN, COST -> 0;
        };
    }

    /** What a task adds to the objective by who does it; 0 unless the objective is cost. */
    public double optionCost(int task, int option) {
        return objective == Objective.COST ? costPerMinute[people[task][option]] * work[task][option] : 0;
    }

    public boolean anyTask(IntPredicate test) {
        return IntStream.range(0, taskCount).anyMatch(test);
    }

    public boolean anyPerson(IntPredicate test) {
        return IntStream.range(0, personCount).anyMatch(test);
    }

    /** Whether a task follows the one numbered before it in its project, and no other. */
    boolean followsChain(int task) {
        return task == firstTask[project[task]]
                || (predecessors[task].length == 1 && predecessors[task][0].task() == task - 1);
    }

    private int releaseOf(int number) {
        Task task = tasks[number];
        return task.progress() != null
                ? 0
                : Math.max(
                        projectRelease[project[number]],
                        Math.max(
                                timeline.notBefore(task.notBefore()),
                                timeline.notBefore(task.pin().start())));
    }
}
