package io.staffplan.robust.internal.forecast;

import io.staffplan.model.Assignment;
import io.staffplan.model.Plan;
import io.staffplan.model.Problem;
import io.staffplan.model.Project;
import io.staffplan.model.Task;
import io.staffplan.model.TaskKey;
import io.staffplan.model.internal.Timeline;
import io.staffplan.model.internal.WorkingTime;
import io.staffplan.robust.Uncertainty;
import io.staffplan.robust.internal.Placement;
import io.staffplan.solve.internal.Instance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All that may happen, as one instance. Each route of a running project, and each kind of arriving project, is a project
 * of that instance, called a variant. A run picks among them.
 */
final class Futures {
    /** An office week has 168 hours, of which 40 are worked. */
    static final double ELAPSED_PER_WORKED = 168 / 40.0;

    /** The elapsed minutes that a task may wait for a quick person, to save one minute of work. */
    private static final double STAND_IN_DELAY = 10 * ELAPSED_PER_WORKED;

    private static final int DAY = 24 * 60;

    /** A variant, or {@link Instance#NONE} for one with nothing to do, and its share among its alternatives. */
    record Choice(int variant, double weight) {}

    final Instance instance;

    /** For each project of the problem, its routes. */
    final Choice[][] routes;

    /** The weights are arrivals for each minute. */
    final Choice[] arrivals;

    final WorkRatio[] ratio;

    /** {@link Instance#NONE} for a task that the plan does not have. */
    final int[] plannedPerson;

    final int[] plannedStart;

    final Urgency urgency;

    /** Tasks that the same people can do share a group, as they would share a queue. */
    final int[] group;

    final int[][] groupMembers;
    final int[][] groupsOf;

    /** Beside {@link #groupsOf}, in elapsed minutes. */
    final int[][] handicap;

    /** Arrivals stop here, so that every run ends however overloaded the people are. */
    final int lastArrival;

    private final List<Project> variants = new ArrayList<>();
    private final List<String> origins = new ArrayList<>();

    Futures(Problem problem, Plan plan, Uncertainty uncertainty) {
        List<List<Choice>> drafted = problem.projects().stream()
                .map(project -> routesOf(project, uncertainty.routes().getOrDefault(project.id(), List.of())))
                .toList();
        int firstArriving = variants.size();
        List<Choice> arriving = uncertainty.arrivals().stream()
                .map(kind -> add(kind.project(), kind.perDay() / DAY))
                .toList();
        instance = new Instance(problem.withProjects(variants));
        int[] numbers = new int[variants.size()];
        Arrays.fill(numbers, Instance.NONE);
        IntStream.range(0, instance.projectCount).forEach(kept -> numbers[draftOf(instance.firstTask[kept])] = kept);
        routes = drafted.stream().map(own -> renumbered(own, numbers)).toArray(Choice[][]::new);
        arrivals = renumbered(arriving, numbers);

        ratio = new WorkRatio[instance.taskCount];
        Arrays.setAll(
                ratio,
                task -> WorkRatio.of(
                        instance.tasks[task], uncertainty.spreads().getOrDefault(keyOf(task), uncertainty.usual())));
        Map<TaskKey, Assignment> rows = plan.byTask();
        Placement planned =
                Placement.of(instance, task -> draftOf(task) < firstArriving ? rows.get(keyOf(task)) : null);
        plannedStart = planned.start();
        plannedPerson = IntStream.range(0, instance.taskCount)
                .map(task -> instance.optionOf(task, planned.person()[task]) == Instance.NONE
                        ? Instance.NONE
                        : planned.person()[task])
                .toArray();
        lastArrival =
                (int) Math.min(Timeline.HORIZON_DAYS * (long) DAY, 3L * Math.max(0, planned.planEnd()) + 90 * DAY);
        urgency = new Urgency(instance, problem, plan, lastArrival);

        IdentityHashMap<int[], Integer> groups = new IdentityHashMap<>();
        Map<List<Integer>, Integer> byMembers = new LinkedHashMap<>();
        group = Stream.of(instance.people)
                .mapToInt(people -> groups.computeIfAbsent(
                        people,
                        own -> byMembers.computeIfAbsent(
                                Arrays.stream(own).boxed().toList(), members -> byMembers.size())))
                .toArray();
        groupMembers = new int[byMembers.size()][];
        groups.forEach((people, number) -> groupMembers[number] = people);
        groupsOf = IntStream.range(0, instance.personCount)
                .mapToObj(person -> IntStream.range(0, groupMembers.length)
                        .filter(one -> Arrays.binarySearch(groupMembers[one], person) >= 0)
                        .toArray())
                .toArray(int[][]::new);
        handicap = handicaps();
    }

    static double totalWeight(Choice[] choices) {
        double total = 0;
        for (Choice choice : choices) {
            total += choice.weight();
        }
        return total;
    }

    static int draw(Choice[] choices, SplittableRandom random) {
        double left = random.nextDouble() * totalWeight(choices);
        int at = 0;
        while (at < choices.length - 1 && left >= choices[at].weight()) {
            left -= choices[at++].weight();
        }
        return choices[at].variant();
    }

    private List<Choice> routesOf(Project project, List<Uncertainty.Way> ways) {
        if (ways.isEmpty()) {
            return List.of(add(project, 1));
        }
        Map<String, Task> live = project.tasks().stream().collect(Collectors.toMap(Task::id, task -> task));
        return ways.stream()
                .map(way -> add(
                        project.toBuilder()
                                .tasks(way.tasks().stream()
                                        .map(task -> withState(task, live.get(task.id())))
                                        .toList())
                                .build(),
                        way.probability()))
                .toList();
    }

    private static Task withState(Task onRoute, @Nullable Task live) {
        return live == null
                ? onRoute
                : onRoute.toBuilder()
                        .work(live.work())
                        .notBy(live.notBy())
                        .notBefore(live.notBefore())
                        .pin(live.pin())
                        .progress(live.progress())
                        .build();
    }

    /** The variant's id is its position, which outlasts the instance's dropping of projects without tasks. */
    private Choice add(Project project, double weight) {
        origins.add(project.id());
        variants.add(project.toBuilder().id(String.valueOf(variants.size())).build());
        return new Choice(variants.size() - 1, weight);
    }

    private int draftOf(int task) {
        return Integer.parseInt(instance.keys[task].project());
    }

    private TaskKey keyOf(int task) {
        return new TaskKey(origins.get(draftOf(task)), instance.keys[task].task());
    }

    private static Choice[] renumbered(List<Choice> choices, int[] numbers) {
        return choices.stream()
                .map(choice -> new Choice(numbers[choice.variant()], choice.weight()))
                .toArray(Choice[]::new);
    }

    /** How much later than the quickest member each person gets a group's work: the planner spares slow stand-ins. */
    private int[][] handicaps() {
        double[][] extraWork = Stream.of(groupMembers)
                .map(members -> new double[members.length])
                .toArray(double[][]::new);
        int[] counts = new int[groupMembers.length];
        for (int task = 0; task < instance.taskCount; task++) {
            int[] work = instance.work[task];
            int least = Arrays.stream(work).min().orElseThrow();
            counts[group[task]]++;
            for (int option = 0; option < work.length; option++) {
                extraWork[group[task]][option] += work[option] - least;
            }
        }
        return IntStream.range(0, instance.personCount)
                .mapToObj(person -> Arrays.stream(groupsOf[person])
                        .map(one -> (int) Math.min(
                                WorkingTime.NEVER,
                                STAND_IN_DELAY
                                        * extraWork[one][Arrays.binarySearch(groupMembers[one], person)]
                                        / counts[one]))
                        .toArray())
                .toArray(int[][]::new);
    }
}
