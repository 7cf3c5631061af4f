package io.staffplan.solve.internal.portfolio;

import static io.staffplan.solve.internal.Instance.NONE;

import io.staffplan.solve.internal.Instance;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The order of the tasks on each lane, as linked rings that can be changed and changed back.
 *
 * <p>Node {@code t} is task {@code t} on its person's lane, node {@code n + t} the same task on its pool member's, and
 * node {@code 2n + l} is the head of lane {@code l}.
 */
final class Lanes {
    final int[] previous;
    final int[] next;
    /** The task of each node. Heads have {@code n}, a task that is over at minute 0. */
    final int[] taskOf;

    final int[] laneOf;

    private final int taskCount;
    private final int[] lastVisited;
    private int[] journal = new int[48];
    private int journalSize;

    Lanes(Layout layout) {
        taskCount = layout.taskCount;
        int nodes = 2 * taskCount + layout.laneCount;
        previous = new int[nodes];
        next = new int[nodes];
        laneOf = new int[nodes];
        taskOf = IntStream.range(0, nodes)
                .map(node -> node < 2 * taskCount ? node % taskCount : taskCount)
                .toArray();
        lastVisited = new int[layout.laneCount];
    }

    void load(Timetable table, int[] tasksByStart) {
        for (int lane = 0; lane < lastVisited.length; lane++) {
            int head = head(lane);
            previous[head] = head;
            next[head] = head;
            laneOf[head] = lane;
            lastVisited[lane] = head;
        }
        for (int task : tasksByStart) {
            link(task, table.lane[task] == NONE ? NONE : previous[head(table.lane[task])]);
            link(poolNode(task), table.poolLane[task] == NONE ? NONE : previous[head(table.poolLane[task])]);
        }
        journalSize = 0;
    }

    int head(int lane) {
        return 2 * taskCount + lane;
    }

    int poolNode(int task) {
        return taskCount + task;
    }

    boolean isHead(int node) {
        return node >= 2 * taskCount;
    }

    /** The last node of a lane whose task's middle is before the minute, or the head. Calls near in time are cheap. */
    int lastBefore(int lane, int minute, int[] start, int[] end) {
        int node = laneOf[lastVisited[lane]] == lane ? lastVisited[lane] : head(lane);
        while (!isHead(node) && start[taskOf[node]] + end[taskOf[node]] >= 2 * minute) {
            node = previous[node];
        }
        for (int after = next[node];
                !isHead(after) && start[taskOf[after]] + end[taskOf[after]] < 2 * minute;
                after = next[after]) {
            node = after;
        }
        lastVisited[lane] = node;
        return node;
    }

    /** Puts a node right after another, or on no lane for {@link Instance#NONE}. */
    void move(int node, int after) {
        if (journalSize == journal.length) {
            journal = Arrays.copyOf(journal, 2 * journalSize);
        }
        journal[journalSize++] = node;
        journal[journalSize++] = laneOf[node] == NONE ? NONE : previous[node];
        unlink(node);
        link(node, after);
    }

    void keep() {
        journalSize = 0;
    }

    void undo() {
        while (journalSize > 0) {
            int after = journal[--journalSize];
            int node = journal[--journalSize];
            unlink(node);
            link(node, after);
        }
    }

    private void unlink(int node) {
        if (laneOf[node] != NONE) {
            next[previous[node]] = next[node];
            previous[next[node]] = previous[node];
        }
    }

    private void link(int node, int after) {
        if (after == NONE) {
            laneOf[node] = NONE;
            previous[node] = head(0);
            next[node] = head(0);
        } else {
            laneOf[node] = laneOf[after];
            previous[node] = after;
            next[node] = next[after];
            previous[next[after]] = node;
            next[after] = node;
        }
    }
}
