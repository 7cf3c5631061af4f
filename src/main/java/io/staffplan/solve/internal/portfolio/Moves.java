package io.staffplan.solve.internal.portfolio;

import static io.staffplan.solve.internal.Instance.NONE;

import io.staffplan.model.internal.WorkingTime;
import io.staffplan.solve.internal.Dice;
import io.staffplan.solve.internal.Instance;

/** Draws a trial change around a task and applies it to the timing. Tasks that are {@code sameAs} change people together. */
final class Moves {
    private static final int LONGEST_RUN = 3;
    private static final int REORDER = 20;
    private static final int INSERT = 25;
    private static final int EJECT = 15;
    private static final int QUICK = 1;

    /** The lane nodes around which the trial changed something. */
    final int[] sites;

    int siteCount;
    /** The working minutes that the trial adds. */
    int addedWork;

    private final Layout layout;
    private final Instance in;
    private final Timing timing;
    private final Lanes lanes;
    private final Slack slack;
    private final Dice dice;
    private final int[] reassigned = new int[2 * LONGEST_RUN];
    private final int[] own = new int[LONGEST_RUN];
    private final int[] other = new int[LONGEST_RUN];
    private int reassignedCount;
    private int allowance;

    Moves(Layout layout, Timing timing, Slack slack, Dice dice) {
        this.layout = layout;
        this.timing = timing;
        this.slack = slack;
        this.dice = dice;
        in = layout.instance;
        lanes = timing.lanes;
        sites = new int[32];
    }

    /** False if the draw leads nowhere; whatever it has applied by then must be undone all the same. */
    boolean apply(int task, int newAllowance) {
        allowance = newAllowance;
        siteCount = 0;
        reassignedCount = 0;
        addedWork = 0;
        if (timing.endFrom[task] != 0 && dice.oneIn(3)) {
            releaseProject(task);
            return true;
        }
        if (in.earlyWeight[in.project[task]] > 0 && task == in.firstTask[in.project[task] + 1] - 1 && dice.oneIn(2)) {
            changeWish(task);
            return true;
        }
        if (lanes.laneOf[task] == NONE) {
            return transfer(task, drawOption(task), timing.start[task]) && bringCrewsAlong();
        }
        if (in.pool[task] != NONE && dice.oneIn(3)) {
            return changeMember(task);
        }
        int kind = dice.below(100);
        return kind < REORDER ? reorder(task) : changeLane(task, kind - REORDER) && bringCrewsAlong();
    }

    private void releaseProject(int task) {
        int project = in.project[task];
        for (int each = in.firstTask[project]; each < in.firstTask[project + 1]; each++) {
            if (timing.endFrom[each] != 0) {
                timing.release(each);
            }
        }
    }

    private void changeWish(int task) {
        int due = in.due[in.project[task]] - in.waitAfter[task];
        int next = lanes.taskOf[lanes.next[task]];
        timing.release(task);
        timing.endWish[task] = Math.max(
                0,
                switch (dice.below(4)) {
                    case 0 -> due;
                    case 1 -> timing.hours[task].endOf(due, 1);
                    case 2 ->
                        Math.min(
                                due,
                                next == layout.taskCount
                                        ? due
                                        : timing.start[next]
                                                - dice.below(2) * dice.below((int) layout.meanLength() + 1));
                    default ->
                        Math.min(due, timing.end[task] + dice.around((int) layout.meanLength() >> dice.below(6)));
                });
    }

    /** Takes a task ahead of up to three before it on its lane, or lets as many after it go first. */
    private boolean reorder(int task) {
        int steps = dice.runLength(LONGEST_RUN);
        if (dice.oneIn(2)) {
            int after = lanes.previous[task];
            for (int step = 0; step < steps && !lanes.isHead(after); step++) {
                timing.release(after);
                after = lanes.previous[after];
            }
            return after != lanes.previous[task] && put(task, timing.option[task], after);
        }
        timing.release(task);
        for (int step = 0; step < steps && !lanes.isHead(lanes.next[task]); step++) {
            if (!put(lanes.next[task], timing.option[lanes.next[task]], lanes.previous[task])) {
                return false;
            }
        }
        return siteCount > 0;
    }

    private boolean changeLane(int task, int kind) {
        int option = drawOption(task);
        int lane = drawLane(in.people[task][option]);
        if (lane == lanes.laneOf[task] || in.work[task][option] == 0) {
            return lane != lanes.laneOf[task] && transfer(task, option, timing.start[task]);
        }
        int after = lanes.lastBefore(lane, drawMinute(task), timing.start, timing.end);
        if (kind < INSERT || lanes.isHead(lanes.next[after])) {
            return put(task, option, after);
        }
        if (kind < INSERT + EJECT) {
            int ejected = lanes.next[after];
            int minute = drawMinute(ejected);
            return put(task, option, after) && transfer(ejected, drawOption(ejected), minute);
        }
        return exchangeRuns(task, after);
    }

    /** Exchanges a run of tasks from this one on with a run behind a node of another lane. */
    private boolean exchangeRuns(int task, int after) {
        int ownPerson = timing.person(task);
        int otherPerson = timing.person(lanes.next[after]);
        int ownCount = collect(own, task, otherPerson);
        int otherCount = collect(other, lanes.next[after], ownPerson);
        if (otherCount == 0) {
            return false;
        }
        int ownPlace = lanes.previous[task];
        int otherPlace = after;
        for (int at = 0; at < ownCount; at++) {
            if (!put(own[at], in.optionOf(own[at], otherPerson), otherPlace)) {
                return false;
            }
            otherPlace = own[at];
        }
        for (int at = 0; at < otherCount; at++) {
            if (!put(other[at], in.optionOf(other[at], ownPerson), ownPlace)) {
                return false;
            }
            ownPlace = other[at];
        }
        return true;
    }

    private int collect(int[] run, int first, int newPerson) {
        int length = dice.runLength(LONGEST_RUN);
        int count = 0;
        for (int task = first; count < length && !lanes.isHead(task); task = lanes.next[task]) {
            int option = in.optionOf(task, newPerson);
            if (option == NONE || in.work[task][option] == 0) {
                break;
            }
            run[count++] = task;
        }
        return count;
    }

    private boolean changeMember(int task) {
        int node = lanes.poolNode(task);
        int place = lanes.previous[node];
        int after = lanes.lastBefore(drawLane(layout.poolHolder(task)), drawMinute(task), timing.start, timing.end);
        if (after == node || after == place) {
            return false;
        }
        int displaced = lanes.next[after];
        boolean exchange = lanes.laneOf[after] != lanes.laneOf[node] && !lanes.isHead(displaced) && dice.oneIn(2);
        moveNode(node, after, timing.option[task]);
        if (exchange) {
            moveNode(displaced, place, timing.option[lanes.taskOf[displaced]]);
        }
        return true;
    }

    /** Gives a task to one of its people, at its place in time among their tasks. */
    private boolean transfer(int task, int option, int minute) {
        if (in.work[task][option] == 0 || lanes.laneOf[task] == NONE) {
            // Without a pool member to hand over, a task cannot change between having work and having none.
            boolean possible = in.pool[task] == NONE || in.work[task][option] == timing.work[task];
            int after = in.work[task][option] == 0
                    ? NONE
                    : lanes.lastBefore(drawLane(in.people[task][option]), minute, timing.start, timing.end);
            return possible
                    && option != timing.option[task]
                    && timing.end[task] < WorkingTime.NEVER
                    && put(task, option, after);
        }
        int after = lanes.lastBefore(drawLane(in.people[task][option]), minute, timing.start, timing.end);
        return after != task && put(task, option, after);
    }

    /** Puts a task behind a node; false if that alone makes it hopeless. Its pool member's order follows in time. */
    private boolean put(int task, int option, int after) {
        if (option != timing.option[task] && in.crews.isBound(task) && reassignedCount < reassigned.length) {
            reassigned[reassignedCount++] = task;
        }
        addedWork += in.work[task][option] - timing.work[task];
        int node = lanes.poolNode(task);
        if (layout.anyPool && lanes.laneOf[node] != NONE) {
            int from = Math.max(timing.readyInProject(task), timing.end[lanes.taskOf[after]]);
            int member = dice.oneIn(2) ? lanes.laneOf[node] : drawLane(layout.poolHolder(task));
            int behind = lanes.lastBefore(member, from, timing.start, timing.end);
            if (behind != node && behind != lanes.previous[node]) {
                moveNode(node, behind, timing.option[task]);
            }
        }
        moveNode(task, after, option);
        return timing.end[task] <= slack.byProject[task] + allowance;
    }

    private void moveNode(int node, int after, int option) {
        if (siteCount < sites.length) {
            sites[siteCount++] = lanes.previous[node];
            sites[siteCount++] = node;
        }
        timing.move(node, after, option);
    }

    /** Gives the mates of each reassigned task to its new person, and then holds all of them against their rivals. */
    private boolean bringCrewsAlong() {
        int count = reassignedCount;
        for (int at = 0; at < count; at++) {
            int option = timing.option[reassigned[at]];
            for (int mate : in.crews.tasks()[in.crews.of()[reassigned[at]]]) {
                if (timing.option[mate] != option && !transfer(mate, option, timing.start[mate])) {
                    return false;
                }
            }
        }
        for (int at = 0; at < count; at++) {
            int person = timing.person(reassigned[at]);
            for (int rival : in.crews.rivals()[in.crews.of()[reassigned[at]]]) {
                if (timing.person(in.crews.tasks()[rival][0]) == person && !(count == 1 && displace(rival))) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Hands a rival crew to somebody else, so that two rivals can trade people. */
    private boolean displace(int crew) {
        int[] tasks = in.crews.tasks()[crew];
        int option = drawOption(tasks[0]);
        for (int rival : in.crews.rivals()[crew]) {
            if (timing.person(in.crews.tasks()[rival][0]) == in.people[tasks[0]][option]) {
                return false;
            }
        }
        for (int task : tasks) {
            if (!transfer(task, option, timing.start[task])) {
                return false;
            }
        }
        return true;
    }

    /** The better of two draws, which favours quick people without ruling out the slow. */
    private int drawOption(int task) {
        int[] options = layout.quickestOptions[task];
        int rank = dice.below(options.length);
        for (int draw = 0; draw < QUICK; draw++) {
            rank = Math.min(rank, dice.below(options.length));
        }
        int option = options[rank];
        int even = dice.below(options.length);
        return in.work[task][even] == in.work[task][option] ? even : option;
    }

    private int drawLane(int holder) {
        return layout.firstLane[holder] + dice.below(layout.firstLane[holder + 1] - layout.firstLane[holder]);
    }

    /** A minute between the earliest and the latest start that the task's project leaves it. */
    private int drawMinute(int task) {
        int from = timing.readyInProject(task);
        int until = Math.max(timing.start[task], slack.byProject[task] - (timing.end[task] - timing.start[task]));
        return from
                + dice.below(Math.max(0, Math.min(until, timing.start[task] + 8 * (int) layout.meanLength()) - from)
                        + 1);
    }
}
