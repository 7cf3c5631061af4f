package io.staffplan.solve.internal.portfolio;

import static io.staffplan.model.internal.WorkingTime.NEVER;
import static io.staffplan.solve.internal.Instance.NONE;

import io.staffplan.model.internal.WorkingTime;
import io.staffplan.solve.internal.Arc;
import io.staffplan.solve.internal.Instance;

/**
 * The earliest times that a choice of people and an order on each lane allow. A trial change re-times only the tasks
 * that it reaches, and can be undone.
 *
 * <p>Tasks are re-timed by rank, a recent order by start. A stale rank costs a second visit and never a wrong time, so a
 * change need not mend the ranks. A change that closes a cycle keeps coming back to a task that it moved, and fails.
 */
final class Timing {
    /** The number of values that {@link #touch} saves for a task. */
    private static final int SAVED = 6;

    private static final int MOST_RETURNS = 6;
    private static final int MOST_LAG_DELAYS = 24;

    final Lanes lanes;
    final int[] option;
    final int[] start;
    final int[] end;
    final int[] work;
    final WorkingTime[] hours;
    /** The end that a task is held back for, to meet a successor's maximum lag; or 0. */
    final int[] endFrom;
    /** The end that a task is held back for, though not beyond, to avoid earliness; or 0. */
    final int[] endWish;
    /** The tasks by rank. */
    final int[] order;

    // What the trial has touched, with the values from before it.
    final int[] touched;
    int touchedCount;

    private final Layout layout;
    private final Instance in;
    private final int none;
    private final int[] ready;
    private final int[] rank;
    private final boolean[] lagGivesWay;
    private final long[] queue;
    private final int[] saved;
    private final int[] touchedIn;
    private final int[] movedIn;
    private int trial;
    private int firstWord;
    private int lastWord;
    private int returns;
    private int lagDelays;

    Timing(Layout layout) {
        this.layout = layout;
        in = layout.instance;
        none = layout.taskCount;
        lanes = new Lanes(layout);
        option = new int[none];
        start = new int[none + 1];
        end = new int[none + 1];
        work = new int[none];
        hours = new WorkingTime[none];
        endFrom = new int[none];
        endWish = new int[none];
        order = new int[none];
        touched = new int[none];
        ready = new int[none + 1];
        ready[none] = Integer.MAX_VALUE;
        rank = new int[none];
        lagGivesWay = new boolean[none];
        queue = new long[none / 64 + 1];
        saved = new int[SAVED * none];
        touchedIn = new int[none];
        movedIn = new int[none];
    }

    /** Takes over a timetable as it is. Tasks that could start earlier are held back where they are until released. */
    void load(Timetable table) {
        System.arraycopy(table.schedule().tasksByStart(in), 0, order, 0, none);
        System.arraycopy(table.start, 0, start, 0, none);
        System.arraycopy(table.end, 0, end, 0, none);
        lanes.load(table, order);
        for (int at = 0; at < none; at++) {
            int task = order[at];
            rank[task] = at;
            setOption(task, table.option[task]);
            ready[task] = readyOf(task);
            boolean waits = hours[task].startOf(ready[task], work[task]) < start[task] && end[task] < NEVER;
            boolean forEarliness = layout.waitsForDueDate(task);
            endWish[task] = waits && forEarliness ? end[task] : 0;
            endFrom[task] = waits && !forEarliness ? end[task] : 0;
            lagGivesWay[task] = layout.excess(task, option[task], start[task], end) > 0;
        }
    }

    void store(Timetable table) {
        System.arraycopy(option, 0, table.option, 0, none);
        System.arraycopy(start, 0, table.start, 0, none);
        System.arraycopy(end, 0, table.end, 0, none);
        System.arraycopy(lanes.laneOf, 0, table.lane, 0, none);
        System.arraycopy(lanes.laneOf, none, table.poolLane, 0, none);
    }

    /** Sorts the ranks by start again. They are nearly sorted, so insertion sort takes about linear time. */
    void rerank() {
        for (int at = 1; at < none; at++) {
            int task = order[at];
            int to = at;
            while (to > 0 && startsBefore(task, order[to - 1])) {
                order[to] = order[to - 1];
                to--;
            }
            order[to] = task;
        }
        for (int at = 0; at < none; at++) {
            rank[order[at]] = at;
        }
    }

    void begin() {
        trial++;
        touchedCount = 0;
        firstWord = queue.length;
        lastWord = -1;
        returns = 0;
        lagDelays = 0;
    }

    int person(int task) {
        return in.people[task][option[task]];
    }

    int lastBefore(int lane, int minute) {
        return lanes.lastBefore(lane, minute, start, end);
    }

    /** Moves a node behind another, and times its task there at once. */
    void move(int node, int after, int newOption) {
        int task = lanes.taskOf[node];
        release(task);
        enqueue(lanes.taskOf[lanes.next[node]]);
        lanes.move(node, after);
        enqueue(lanes.taskOf[lanes.next[node]]);
        setOption(task, newOption);
        retime(task);
    }

    /** Marks a task as one whose old slack says nothing about the trial, and lets it start as early as it can. */
    void release(int task) {
        touch(task);
        movedIn[task] = trial;
        endFrom[task] = 0;
        enqueue(task);
    }

    /** Re-times all that the trial reaches. Fails on a cycle, or once a task ends more than the allowance past its slack. */
    boolean settle(Slack slack, int allowance) {
        while (firstWord <= lastWord) {
            long bits = queue[firstWord];
            if (bits == 0) {
                firstWord++;
                continue;
            }
            queue[firstWord] = bits & (bits - 1);
            int task = order[firstWord << 6 | Long.numberOfTrailingZeros(bits)];
            int before = end[task];
            retime(task);
            if (isHopeless(task, end[task] > before, slack, allowance)) {
                return false;
            }
        }
        return true;
    }

    void keep() {
        lanes.keep();
    }

    void undo() {
        for (int word = firstWord; word <= lastWord; word++) {
            queue[word] = 0;
        }
        lanes.undo();
        for (int at = 0; at < touchedCount; at++) {
            int task = touched[at];
            ready[task] = saved[SAVED * at];
            start[task] = saved[SAVED * at + 1];
            end[task] = saved[SAVED * at + 2];
            endFrom[task] = saved[SAVED * at + 4];
            if (movedIn[task] == trial) {
                setOption(task, saved[SAVED * at + 3]);
                endWish[task] = saved[SAVED * at + 5];
            }
        }
    }

    /** When a task's release and predecessors let it start. */
    int readyInProject(int task) {
        int from = in.release[task];
        for (int arc = layout.firstPredecessor[task]; arc < layout.firstPredecessor[task + 1]; arc++) {
            from = Math.max(from, end[layout.predecessor[arc]] + layout.predecessorLag[arc]);
        }
        return from;
    }

    private boolean isHopeless(int task, boolean delayed, Slack slack, int allowance) {
        if (end[task] >= NEVER || lagDelays > MOST_LAG_DELAYS) {
            return true;
        }
        if (movedIn[task] != trial) {
            return delayed && end[task] > slack.latestEnd[task] + allowance;
        }
        return end[task] > slack.byProject[task] + allowance || (delayed && ++returns > MOST_RETURNS + lagDelays);
    }

    private int readyOf(int task) {
        int from = Math.max(readyInProject(task), end[lanes.taskOf[lanes.previous[task]]]);
        return Math.min(NEVER, layout.anyPool ? Math.max(from, end[lanes.taskOf[lanes.previous[none + task]]]) : from);
    }

    private void retime(int task) {
        touch(task);
        int from = readyOf(task);
        ready[task] = from;
        WorkingTime time = hours[task];
        if ((endFrom[task] | endWish[task]) != 0) {
            from = Math.max(
                    from,
                    Math.max(
                            time.earliestStartEndingFrom(endFrom[task], work[task]),
                            time.latestStart(endWish[task], work[task])));
        }
        int before = end[task];
        if (work[task] == 0) {
            start[task] = from;
            end[task] = from;
        } else {
            int worked = time.workedUntil(from);
            start[task] = time.minuteOf(worked);
            end[task] = time.whenWorked(worked + work[task]);
        }
        if (end[task] != before) {
            enqueueFollowers(task, Math.max(before, end[task]));
        }
        if (layout.hasMaxLag[task] && !lagGivesWay[task]) {
            delayPredecessors(task);
        }
    }

    /** A follower is affected only if this task decides when it is ready, or did. */
    private void enqueueFollowers(int task, int laterEnd) {
        for (int arc = layout.firstSuccessor[task]; arc < layout.firstSuccessor[task + 1]; arc++) {
            int next = layout.successor[arc];
            if ((laterEnd + layout.successorLag[arc] >= ready[next] || layout.hasMaxLag[next]) && end[next] < NEVER) {
                enqueue(next);
            }
        }
        int next = lanes.taskOf[lanes.next[task]];
        if (lanes.laneOf[task] != NONE && laterEnd >= ready[next]) {
            enqueue(next);
        }
        if (layout.anyPool && lanes.laneOf[none + task] != NONE) {
            enqueue(lanes.taskOf[lanes.next[none + task]]);
        }
    }

    private void delayPredecessors(int task) {
        for (Arc arc : in.predecessors[task]) {
            int earlier = arc.task();
            if (start[task] - end[earlier] > arc.maxLag() && !in.pinnedStart[earlier]) {
                touch(earlier);
                endFrom[earlier] = start[task] - arc.maxLag();
                enqueue(earlier);
                lagDelays++;
            }
        }
    }

    private void enqueue(int task) {
        if (task != none) {
            int word = rank[task] >> 6;
            queue[word] |= 1L << rank[task];
            firstWord = Math.min(firstWord, word);
            lastWord = Math.max(lastWord, word);
        }
    }

    private void touch(int task) {
        if (touchedIn[task] != trial) {
            touchedIn[task] = trial;
            int at = SAVED * touchedCount;
            touched[touchedCount++] = task;
            saved[at] = ready[task];
            saved[at + 1] = start[task];
            saved[at + 2] = end[task];
            saved[at + 3] = option[task];
            saved[at + 4] = endFrom[task];
            saved[at + 5] = endWish[task];
        }
    }

    private void setOption(int task, int newOption) {
        option[task] = newOption;
        work[task] = in.work[task][newOption];
        hours[task] = in.hours[in.people[task][newOption]];
    }

    private boolean startsBefore(int task, int other) {
        return start[task] < start[other]
                || (start[task] == start[other]
                        && (end[task] < end[other] || (end[task] == end[other] && task < other)));
    }
}
