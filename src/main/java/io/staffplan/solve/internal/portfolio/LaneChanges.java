package io.staffplan.solve.internal.portfolio;

import static io.staffplan.solve.internal.Instance.NONE;

import io.staffplan.solve.internal.Dice;
import io.staffplan.solve.internal.Instance;

/**
 * Takes a task to another lane: into a gap, in place of a task that goes to a third lane, or in exchange for a run of
 * tasks. Draws are held against the slack before anything is changed, because most of them cannot work.
 */
final class LaneChanges {
    static final int LONGEST_RUN = 3;

    private static final int DRAWS = 3;

    private final Layout layout;
    private final Instance in;
    private final Timing timing;
    private final Lanes lanes;
    private final Slack slack;
    private final Edits edits;
    private final Dice dice;
    private final int[] own = new int[LONGEST_RUN];
    private final int[] other = new int[LONGEST_RUN];
    private int ownCount;
    private int otherCount;

    // The place that was drawn last.
    private int placeOption;
    private int placeAfter;
    private int placeEnd;

    LaneChanges(Layout layout, Timing timing, Slack slack, Edits edits, Dice dice) {
        this.layout = layout;
        this.timing = timing;
        this.slack = slack;
        this.edits = edits;
        this.dice = dice;
        in = layout.instance;
        lanes = timing.lanes;
    }

    boolean apply(int task) {
        int ready = timing.readyInProject(task);
        for (int draw = 0; draw < DRAWS; draw++) {
            if (!drawPlace(task, ready, NONE)) {
                continue;
            }
            int option = placeOption;
            int after = placeAfter;
            int displaced = lanes.next[after];
            if (lanes.isHead(displaced) || (leavesRoom(placeEnd, displaced) && dice.oneIn(2))) {
                return edits.put(task, option, after);
            }
            if (dice.oneIn(5)) {
                if (leavesRoom(placeEnd, lanes.next[displaced]) && drawGap(displaced, lanes.laneOf[task])) {
                    return edits.put(task, option, after) && edits.put(displaced, placeOption, placeAfter);
                }
            } else if (drawRuns(task, after)) {
                return exchangeRuns(after);
            }
        }
        return false;
    }

    /** A minute between the earliest and the latest start that the task's project leaves it. */
    int drawMinute(int task, int ready) {
        int start = timing.start[task];
        int latest =
                Math.min(slack.byProject[task] - (timing.end[task] - start), start + 8 * (int) layout.meanLength());
        return ready + dice.below(Math.max(0, Math.max(start, latest) - ready) + 1);
    }

    private boolean drawPlace(int task, int ready, int barredLane) {
        placeOption = layout.drawOption(task, dice);
        int lane = layout.drawLane(in.people[task][placeOption], dice);
        if (lane == lanes.laneOf[task] || lane == barredLane || in.work[task][placeOption] == 0) {
            return false;
        }
        placeAfter = timing.lastBefore(lane, drawMinute(task, ready));
        placeEnd = in.endOf(task, placeOption, Math.max(ready, timing.end[lanes.taskOf[placeAfter]]));
        return edits.isInTime(task, placeEnd);
    }

    private boolean drawGap(int task, int barredLane) {
        int ready = timing.readyInProject(task);
        for (int draw = 0; draw <= DRAWS; draw++) {
            if (drawPlace(task, ready, barredLane) && leavesRoom(placeEnd, lanes.next[placeAfter])) {
                return true;
            }
        }
        return false;
    }

    /** Draws a run from this task on, and one behind a node of another lane. True if each fits the other's place. */
    private boolean drawRuns(int task, int after) {
        int displaced = lanes.next[after];
        otherCount = collect(other, displaced, timing.person(task));
        if (otherCount == 0) {
            return false;
        }
        ownCount = collect(own, task, timing.person(displaced));
        return fits(other, otherCount, timing.person(task), lanes.previous[task], lanes.next[own[ownCount - 1]])
                && fits(own, ownCount, timing.person(displaced), after, lanes.next[other[otherCount - 1]]);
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

    private boolean fits(int[] run, int count, int person, int after, int before) {
        int end = timing.end[lanes.taskOf[after]];
        for (int at = 0; at < count; at++) {
            end = in.endOf(run[at], in.optionOf(run[at], person), Math.max(end, timing.readyInProject(run[at])));
            if (!edits.isInTime(run[at], end)) {
                return false;
            }
        }
        return leavesRoom(end, before);
    }

    private boolean leavesRoom(int end, int nextNode) {
        return end <= slack.latestStart[lanes.taskOf[nextNode]] + edits.allowance;
    }

    private boolean exchangeRuns(int after) {
        int ownPerson = timing.person(own[0]);
        int ownPlace = lanes.previous[own[0]];
        return putRun(own, ownCount, timing.person(other[0]), after) && putRun(other, otherCount, ownPerson, ownPlace);
    }

    private boolean putRun(int[] run, int count, int person, int after) {
        for (int at = 0; at < count; at++) {
            if (!edits.put(run[at], in.optionOf(run[at], person), at == 0 ? after : run[at - 1])) {
                return false;
            }
        }
        return true;
    }
}
