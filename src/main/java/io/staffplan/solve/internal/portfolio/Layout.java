package io.staffplan.solve.internal.portfolio;

import io.staffplan.model.internal.WorkingTime;
import io.staffplan.solve.internal.Arc;
import io.staffplan.solve.internal.Dice;
import io.staffplan.solve.internal.Instance;
import io.staffplan.solve.internal.Ranking;
import java.util.IdentityHashMap;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What the search derives once from an instance, shared by its threads.
 *
 * <p>A <em>lane</em> does one task at a time: a person, one unit of a team's capacity, or one member of a pool. The lanes
 * of people come first.
 */
final class Layout {
    final Instance instance;
    final int taskCount;

    /** The lanes of person {@code p} run from {@code firstLane[p]} up to {@code firstLane[p + 1]}; pools follow likewise. */
    final int[] firstLane;

    final int laneCount;

    // The arcs of task t lie from firstX[t] up to firstX[t + 1], flat because the inner loops read little else.
    final int[] firstPredecessor;
    final int[] predecessor;
    final int[] predecessorLag;
    final int[] firstSuccessor;
    final int[] successor;
    final int[] successorLag;

    /** For each task, its options from the least work to the most. */
    final int[][] quickestOptions;
    /** For each project, the tasks that can decide its end. */
    final int[][] closers;

    final boolean[] isCloser;
    final boolean[] hasMaxLag;
    final boolean anyMaxLag;
    final boolean anyPool;

    /** Elapsed minutes for each working minute, on average. */
    final double stretch;

    final double meanWork;
    /** For each task, roughly the elapsed time from its start to its project's end if nobody were busy. */
    final int[] tail;

    Layout(Instance in) {
        instance = in;
        taskCount = in.taskCount;
        firstLane = new int[in.personCount + in.poolSize.length + 1];
        for (int holder = 0; holder + 1 < firstLane.length; holder++) {
            int lanes = holder < in.personCount ? in.capacity[holder] : in.poolSize[holder - in.personCount];
            firstLane[holder + 1] = firstLane[holder] + Math.min(lanes, taskCount);
        }
        laneCount = firstLane[firstLane.length - 1];

        firstPredecessor = offsets(in.predecessors);
        predecessor = flat(in.predecessors, Arc::task);
        predecessorLag = flat(in.predecessors, Arc::minLag);
        firstSuccessor = offsets(in.successors);
        successor = flat(in.successors, Arc::task);
        successorLag = flat(in.successors, Arc::minLag);

        IdentityHashMap<int[], int[]> sorted = new IdentityHashMap<>();
        quickestOptions = Stream.of(in.work)
                .map(work -> sorted.computeIfAbsent(work, own -> Ranking.of(own.length, option -> own[option])))
                .toArray(int[][]::new);
        isCloser = new boolean[taskCount];
        hasMaxLag = new boolean[taskCount];
        for (int task = 0; task < taskCount; task++) {
            isCloser[task] = in.successors[task].length == 0 || in.waitAfter[task] > 0;
            for (Arc arc : in.predecessors[task]) {
                hasMaxLag[task] |= arc.hasMaxLag();
            }
        }
        closers = IntStream.range(0, in.projectCount)
                .mapToObj(project ->
                        tasksOf(project).filter(task -> isCloser[task]).toArray())
                .toArray(int[][]::new);
        anyMaxLag = in.anyTask(task -> hasMaxLag[task]);
        anyPool = in.anyTask(task -> in.pool[task] != Instance.NONE);

        int weeks = 8 * 7 * 24 * 60;
        stretch = Math.min(
                20,
                weeks
                        / Stream.of(in.hours)
                                .mapToInt(hours -> hours.workedUntil(weeks))
                                .average()
                                .orElse(weeks));
        meanWork = Math.max(
                1, IntStream.range(0, taskCount).map(this::leastWork).average().orElse(1));
        tail = tails();
    }

    IntStream tasksOf(int project) {
        return IntStream.range(instance.firstTask[project], instance.firstTask[project + 1]);
    }

    int projectEnd(int project, int[] end) {
        int last = 0;
        for (int task : closers[project]) {
            last = Math.max(last, end[task] + instance.waitAfter[task]);
        }
        return last;
    }

    /** The minutes by which a task misses its latest start and its maximum lags. */
    long excess(int task, int option, int start, int[] end) {
        long excess = Math.max(0, start - instance.latestStart(task, option));
        if (hasMaxLag[task]) {
            for (Arc arc : instance.predecessors[task]) {
                excess += Math.max(0, start - end[arc.task()] - arc.maxLag());
            }
        }
        return excess;
    }

    int leastWork(int task) {
        return instance.work[task][quickestOptions[task][0]];
    }

    /** The holder of a task's pool, for use with {@link #firstLane}. */
    int poolHolder(int task) {
        return instance.personCount + instance.pool[task];
    }

    /** Whether this is the task that is held back to keep its project from ending early. */
    boolean waitsForDueDate(int task) {
        int project = instance.project[task];
        return instance.earlyWeight[project] > 0 && task == instance.firstTask[project + 1] - 1;
    }

    /** Favours quick people without ruling out the slow, and treats the equally quick alike. */
    int drawOption(int task, Dice dice) {
        int[] options = quickestOptions[task];
        int quick = options[Math.min(dice.below(options.length), dice.below(options.length))];
        int any = dice.below(options.length);
        return instance.work[task][any] == instance.work[task][quick] ? any : quick;
    }

    int drawLane(int holder, Dice dice) {
        return firstLane[holder] + dice.below(firstLane[holder + 1] - firstLane[holder]);
    }

    /** The elapsed length of an average task: the scale of all differences in time. */
    double meanLength() {
        return meanWork * stretch;
    }

    private int[] tails() {
        int[] tails = new int[taskCount];
        for (int task = taskCount - 1; task >= 0; task--) {
            int after = instance.waitAfter[task];
            for (Arc arc : instance.successors[task]) {
                after = Math.max(after, arc.minLag() + tails[arc.task()]);
            }
            tails[task] = (int) Math.min(WorkingTime.NEVER, after + stretch * leastWork(task));
        }
        return tails;
    }

    private static int[] offsets(Arc[][] arcs) {
        int[] offsets = new int[arcs.length + 1];
        for (int task = 0; task < arcs.length; task++) {
            offsets[task + 1] = offsets[task] + arcs[task].length;
        }
        return offsets;
    }

    private static int[] flat(Arc[][] arcs, ToIntFunction<Arc> part) {
        return Stream.of(arcs).flatMap(Stream::of).mapToInt(part).toArray();
    }
}
