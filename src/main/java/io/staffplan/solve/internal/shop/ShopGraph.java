package io.staffplan.solve.internal.shop;

import io.staffplan.solve.internal.Dice;
import io.staffplan.solve.internal.Schedule;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The order on each machine, with heads and tails. It keeps a topological order; a move mends only the stretch of it that
 * it broke, and recomputes heads from that stretch on and tails from it back.
 */
final class ShopGraph {
    final int[] option;
    final int[] machine;
    final int[] duration;
    final int[] previous;
    final int[] next;
    /** The earliest end of each task. */
    final int[] done;
    /** The longest path from each task's start to the end of the schedule. */
    final int[] rest;
    /** The first task on each machine. */
    final int[] first;

    int makespan;

    private final Shop shop;
    private final int none;
    private final int[] jobPrevious;
    private final int[] jobNext;
    private final int[] order;
    private final int[] position;
    private final int[] dragged;
    private final boolean[] isDragged;
    private final int[] lastTasks;

    ShopGraph(Shop shop) {
        this.shop = shop;
        none = shop.none;
        jobPrevious = shop.jobPrevious;
        jobNext = shop.jobNext;
        option = new int[none];
        machine = new int[none + 1];
        duration = new int[none + 1];
        previous = new int[none + 1];
        next = new int[none + 1];
        done = new int[none + 1];
        rest = new int[none + 1];
        first = new int[shop.machineCount];
        order = new int[none];
        position = new int[none + 1];
        dragged = new int[none];
        isDragged = new boolean[none + 1];
        lastTasks =
                IntStream.range(0, none).filter(task -> jobNext[task] == none).toArray();
    }

    /** Takes the tasks in an order that keeps the order of each job. */
    void load(int[] newOrder, int[] options) {
        int[] last = new int[shop.machineCount];
        Arrays.fill(last, none);
        Arrays.fill(first, none);
        for (int at = 0; at < none; at++) {
            int task = newOrder[at];
            order[at] = task;
            position[task] = at;
            link(task, options[task], last[shop.machines[task][options[task]]]);
            last[machine[task]] = task;
        }
        retime(0, none - 1);
    }

    Candidate candidate(boolean thrifty) {
        int[] start = new int[none];
        Arrays.setAll(start, task -> done[task] - duration[task]);
        return new Candidate(new Schedule(option.clone(), start), makespan, thrifty);
    }

    /** Fills in one critical path, from its last task to its first, and returns its length. Ties are drawn at random. */
    int criticalPath(int[] path, Dice dice) {
        int task = none;
        int ties = 0;
        for (int last : lastTasks) {
            task = done[last] == makespan && dice.oneIn(++ties) ? last : task;
        }
        int length = 0;
        while (task != none) {
            path[length++] = task;
            int inJob = jobPrevious[task];
            int onMachine = previous[task];
            boolean byJob =
                    done[inJob] == done[onMachine] ? inJob != none && dice.oneIn(2) : done[inJob] > done[onMachine];
            task = byJob ? inJob : onMachine;
        }
        return length;
    }

    /** Puts a task behind another, or first for none, on the machine of an option. The caller rules out a cycle. */
    void move(int task, int newOption, int after) {
        int from = position[task];
        int oldPrevious = previous[task];
        int oldNext = next[task];
        if (oldPrevious == none) {
            first[machine[task]] = oldNext;
        }
        next[oldPrevious] = oldNext;
        previous[oldNext] = oldPrevious;
        link(task, newOption, after);
        int to = from;
        if (after != none && position[after] > from) {
            to = position[after];
            dragLater(task, to);
        } else if (next[task] != none && position[next[task]] < from) {
            to = position[next[task]];
            dragEarlier(task, to);
        }
        retime(Math.min(from, to), Math.max(from, to));
    }

    private void link(int task, int newOption, int after) {
        option[task] = newOption;
        machine[task] = shop.machines[task][newOption];
        duration[task] = shop.durations[task][newOption];
        int before = after == none ? first[machine[task]] : next[after];
        previous[task] = after;
        next[task] = before;
        next[after] = task;
        previous[before] = task;
        if (after == none) {
            first[machine[task]] = task;
        }
    }

    /** Moves a task, and all that follow from it up to a position, behind the others there. */
    private void dragLater(int task, int until) {
        int write = position[task];
        int count = 0;
        for (int at = write; at <= until; at++) {
            int each = order[at];
            if (each == task || isDragged[jobPrevious[each]] || isDragged[previous[each]]) {
                isDragged[each] = true;
                dragged[count++] = each;
            } else {
                place(each, write++);
            }
        }
        for (int at = 0; at < count; at++) {
            isDragged[dragged[at]] = false;
            place(dragged[at], write++);
        }
    }

    private void dragEarlier(int task, int until) {
        int write = position[task];
        int count = 0;
        for (int at = write; at >= until; at--) {
            int each = order[at];
            if (each == task || isDragged[jobNext[each]] || isDragged[next[each]]) {
                isDragged[each] = true;
                dragged[count++] = each;
            } else {
                place(each, write--);
            }
        }
        for (int at = 0; at < count; at++) {
            isDragged[dragged[at]] = false;
            place(dragged[at], write--);
        }
    }

    private void place(int task, int at) {
        order[at] = task;
        position[task] = at;
    }

    private void retime(int headsFrom, int tailsFrom) {
        for (int at = headsFrom; at < none; at++) {
            int task = order[at];
            done[task] = later(done[jobPrevious[task]], done[previous[task]]) + duration[task];
        }
        for (int at = tailsFrom; at >= 0; at--) {
            int task = order[at];
            rest[task] = later(rest[jobNext[task]], rest[next[task]]) + duration[task];
        }
        makespan = 0;
        for (int last : lastTasks) {
            makespan = later(makespan, done[last]);
        }
    }

    /** The maximum without a branch, which the processor could not predict here. */
    static int later(int one, int other) {
        int difference = one - other;
        return one - (difference & (difference >> 31));
    }
}
