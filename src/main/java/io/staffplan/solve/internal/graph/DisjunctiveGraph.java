package io.staffplan.solve.internal.graph;

import io.staffplan.solve.internal.Arc;
import io.staffplan.solve.internal.Instance;
import io.staffplan.solve.internal.Schedule;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * A classic job shop with an order of the tasks on each machine. Heads, tails and the makespan are those of the last
 * {@link #evaluate}. The number {@link #none} stands for "no task", and has no length, head or tail.
 */
public final class DisjunctiveGraph {
    public final int none;

    private final Instance instance;
    private final int[] duration;
    private final int[] jobPrevious;
    private final int[] jobNext;
    private final int[] machinePrevious;
    private final int[] machineNext;
    private final int[] head;
    private final int[] tail;
    private final int[] waitingFor;
    private final int[] topological;
    private int makespan;

    /** Starts with the jobs' arcs alone. */
    public DisjunctiveGraph(Instance instance) {
        this.instance = instance;
        none = instance.taskCount;
        duration = perTask(task -> instance.work[task][0], 0);
        jobPrevious = perTask(task -> endOf(instance.predecessors[task]), none);
        jobNext = perTask(task -> endOf(instance.successors[task]), none);
        machinePrevious = perTask(task -> none, none);
        machineNext = machinePrevious.clone();
        head = new int[none + 1];
        tail = new int[none + 1];
        waitingFor = new int[none + 1];
        topological = new int[none];
        evaluate();
    }

    /** Orders every machine as in a sequence of all tasks that keeps each job's order, and evaluates. */
    public void sequence(int[] order) {
        int[] last = new int[instance.personCount];
        Arrays.fill(last, none);
        for (int task : order) {
            if (holdsMachine(task)) {
                link(last[machine(task)], task, none);
                last[machine(task)] = task;
            }
        }
        evaluate();
    }

    /** Puts a task between two neighbours on its machine, from wherever it was. */
    public void move(int task, int previous, int next) {
        join(machinePrevious[task], machineNext[task]);
        link(previous, task, next);
    }

    /** Finds heads, tails and the makespan (Taillard 1994). False if there is a cycle, which leaves them undefined. */
    public boolean evaluate() {
        int count = 0;
        for (int task = 0; task < none; task++) {
            waitingFor[task] = (jobPrevious[task] == none ? 0 : 1) + (machinePrevious[task] == none ? 0 : 1);
            if (waitingFor[task] == 0) {
                topological[count++] = task;
            }
        }
        for (int at = 0; at < count; at++) {
            int task = topological[at];
            head[task] = Math.max(end(jobPrevious[task]), end(machinePrevious[task]));
            count = release(machineNext[task], release(jobNext[task], count));
        }
        makespan = 0;
        for (int at = count - 1; at >= 0; at--) {
            int task = topological[at];
            tail[task] = duration[task] + Math.max(tail[jobNext[task]], tail[machineNext[task]]);
            makespan = Math.max(makespan, tail[task]);
        }
        return count == none;
    }

    /** Taillard's estimate: the longest path through a task and the one before it on its machine, once swapped. */
    public int estimateSwap(int second) {
        int first = machinePrevious[second];
        int secondEnd = Math.max(end(machinePrevious[first]), end(jobPrevious[second])) + duration[second];
        int firstTail = Math.max(tail[machineNext[second]], tail[jobNext[first]]) + duration[first];
        return Math.max(
                secondEnd + Math.max(firstTail, tail[jobNext[second]]),
                Math.max(secondEnd, end(jobPrevious[first])) + firstTail);
    }

    /** The longest path through a task that is on no machine yet, if it went between these two. */
    public int estimateInsertion(int task, int previous, int next) {
        return Math.max(head[task], end(previous)) + Math.max(tail[task], duration[task] + tail[next]);
    }

    /** Whether the arc between two successive tasks, of a job or of a machine, lies on a critical path. */
    public boolean isCritical(int from, int to) {
        return from != none && to != none && end(from) + tail[to] == makespan;
    }

    public int slack(int task) {
        return makespan - head[task] - tail[task];
    }

    public int makespan() {
        return makespan;
    }

    public int duration(int task) {
        return duration[task];
    }

    public int end(int task) {
        return head[task] + duration[task];
    }

    public int machine(int task) {
        return instance.people[task][0];
    }

    /** A task of no length waits for no machine, so it is in no machine's order. */
    public boolean holdsMachine(int task) {
        return duration[task] > 0;
    }

    public int jobPrevious(int task) {
        return jobPrevious[task];
    }

    public int jobNext(int task) {
        return jobNext[task];
    }

    public int machinePrevious(int task) {
        return machinePrevious[task];
    }

    public int machineNext(int task) {
        return machineNext[task];
    }

    /** Every task at its head. */
    public Schedule schedule() {
        return new Schedule(new int[none], Arrays.copyOf(head, none));
    }

    private void link(int previous, int task, int next) {
        join(previous, task);
        join(task, next);
    }

    private void join(int previous, int next) {
        if (previous != none) {
            machineNext[previous] = next;
        }
        if (next != none) {
            machinePrevious[next] = previous;
        }
    }

    private int release(int task, int count) {
        if (task == none || --waitingFor[task] > 0) {
            return count;
        }
        topological[count] = task;
        return count + 1;
    }

    private int[] perTask(IntUnaryOperator value, int forNone) {
        return IntStream.rangeClosed(0, none)
                .map(task -> task == none ? forNone : value.applyAsInt(task))
                .toArray();
    }

    private int endOf(Arc[] arcs) {
        return arcs.length == 0 ? none : arcs[0].task();
    }
}
