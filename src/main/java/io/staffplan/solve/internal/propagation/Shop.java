package io.staffplan.solve.internal.propagation;

import io.staffplan.model.internal.Faults;
import io.staffplan.model.internal.WorkingTime;
import io.staffplan.solve.internal.Arc;
import io.staffplan.solve.internal.Feature;
import io.staffplan.solve.internal.Instance;
import io.staffplan.solve.internal.Schedule;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * An instance with one person for each task and no calendars, as variables, lags and penalties. Immutable.
 *
 * <p>Tasks that follow each other after an exact lag share a variable, so a no-wait job has only one. An array of
 * <em>times</em> gives each variable a value.
 */
public final class Shop {
    /** The variable that is always 0. */
    public static final int ORIGIN = 0;

    /** The features that a shop expresses. */
    public static final Set<Feature> FEATURES = Set.of(
            Feature.TASK_GRAPHS,
            Feature.RELEASES,
            Feature.DEADLINES,
            Feature.MIN_LAGS,
            Feature.MAX_LAGS,
            Feature.FIXED_STARTS,
            Feature.TARDINESS,
            Feature.EARLINESS_TARDINESS,
            Feature.FLOWTIME,
            Feature.COST);

    private static final long MOST_PAIRS = 500_000;
    private static final int MOST_TASKS = 10_000;
    private static final double LEAST_GAIN = 1e-6;

    public final Instance instance;
    /** The tasks that take time, for each person. */
    public final int[][] machines;

    /** The same for each pool. Only their load is checked here; a method that takes pools has to keep them itself. */
    public final int[][] pools;

    private final ShopVariables variables;
    private final BitSet[] ancestors;
    private final double fixedCost;
    private final boolean wholeCosts;

    /** Refuses an instance that does not {@linkplain #fits fit}. */
    public Shop(Instance instance) {
        sizeFaults(instance).throwIfAny("The request");
        this.instance = instance;
        variables = new ShopVariables(instance);
        machines = tasksBy(instance, instance.personCount, task -> instance.people[task][0]);
        pools = tasksBy(instance, instance.poolSize.length, task -> instance.pool[task]);
        ancestors = new BitSet[instance.taskCount];
        for (int task = 0; task < instance.taskCount; task++) {
            ancestors[task] = new BitSet();
            for (Arc arc : instance.predecessors[task]) {
                ancestors[task].set(arc.task());
                ancestors[task].or(ancestors[arc.task()]);
            }
        }
        fixedCost = IntStream.range(0, instance.taskCount)
                .mapToDouble(task -> instance.optionCost(task, 0))
                .sum();
        wholeCosts = fixedCost == 0
                && penalties().stream().allMatch(penalty -> penalty.early() % 1 == 0 && penalty.late() % 1 == 0);
    }

    /** Whether an instance is small enough for a disjunct on each pair of one person's tasks. */
    public static boolean fits(Instance instance) {
        return sizeFaults(instance).isEmpty();
    }

    public int work(int task) {
        return instance.work[task][0];
    }

    public int variableOf(int task) {
        return variables.ofTask[task];
    }

    /** How long after its variable a task starts. */
    public int offsetOf(int task) {
        return variables.offset[task];
    }

    public int startOf(int task, int[] times) {
        return times[variableOf(task)] + offsetOf(task);
    }

    /** The lag that puts one task before another. */
    public Lag before(int task, int other) {
        return new Lag(variableOf(task), offsetOf(task) + work(task) - offsetOf(other), variableOf(other));
    }

    /** Whether the precedences leave the order of two tasks open. */
    public boolean areUnordered(int task, int other) {
        return task != other && !ancestors[task].get(other) && !ancestors[other].get(task);
    }

    public List<Penalty> penalties() {
        return variables.penalties;
    }

    /** Whether some tasks share a variable. */
    public boolean hasBlocks() {
        return instance.anyTask(task -> offsetOf(task) > 0);
    }

    public double cost(int[] times) {
        double cost = fixedCost;
        for (Penalty penalty : variables.penalties) {
            cost += penalty.at(times[penalty.variable()]);
        }
        return cost;
    }

    /** The limit that admits exactly what is cheaper than a schedule of this cost. */
    public double below(double cost) {
        return cost - (wholeCosts ? 0.5 : Math.max(LEAST_GAIN, Math.min(1, 1e-12 * cost)));
    }

    /** The least that a schedule costs if it does not keep within a limit. */
    public double above(double limit) {
        return wholeCosts ? Math.floor(limit) + 1 : limit;
    }

    /** The times at which the tasks have these starts. */
    public int[] timesAt(int[] starts) {
        return variables.timesAt(starts);
    }

    public Schedule scheduleAt(int[] times) {
        int[] start = new int[instance.taskCount];
        Arrays.setAll(start, task -> startOf(task, times));
        return new Schedule(new int[start.length], start);
    }

    double fixedCost() {
        return fixedCost;
    }

    Network network(List<Lag> lags, List<Disjunct> disjuncts) {
        return variables.network(lags, disjuncts);
    }

    private static int[][] tasksBy(Instance instance, int count, IntUnaryOperator holder) {
        Map<Integer, List<Integer>> held = IntStream.range(0, instance.taskCount)
                .filter(task -> instance.work[task][0] > 0)
                .boxed()
                .collect(Collectors.groupingBy(holder::applyAsInt));
        return IntStream.range(0, count)
                .mapToObj(each -> held.getOrDefault(each, List.of()).stream()
                        .mapToInt(Integer::intValue)
                        .toArray())
                .toArray(int[][]::new);
    }

    private static Faults sizeFaults(Instance instance) {
        long pairs = Stream.of(tasksBy(instance, instance.personCount, task -> instance.people[task][0]))
                .mapToLong(tasks -> tasks.length * (tasks.length - 1L) / 2)
                .sum();
        Faults faults = new Faults();
        limit(faults, "tasks", instance.taskCount, MOST_TASKS);
        limit(faults, "pairs of tasks that share a person", pairs, MOST_PAIRS);
        limit(faults, "minutes to plan", ShopVariables.horizon(instance), WorkingTime.NEVER / 2);
        return faults;
    }

    static void limit(Faults faults, String name, long value, long most) {
        if (value > most) {
            faults.add(name, value, "is above this solver's limit of " + most, "Use the solver auto.");
        }
    }
}
