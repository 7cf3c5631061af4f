package io.staffplan.solve.internal.portfolio;

import static io.staffplan.solve.internal.Instance.NONE;

import io.staffplan.model.internal.WorkingTime;
import io.staffplan.solve.internal.Dice;
import io.staffplan.solve.internal.Instance;

/** Draws a trial change around a task, and applies it to the timing. */
final class Moves {
    private static final int PERCENT_REORDERS = 40;

    private final Layout layout;
    private final Instance in;
    private final Timing timing;
    private final Lanes lanes;
    private final Edits edits;
    private final LaneChanges laneChanges;
    private final Dice dice;

    Moves(Layout layout, Timing timing, Slack slack, Edits edits, Dice dice) {
        this.layout = layout;
        this.timing = timing;
        this.edits = edits;
        this.dice = dice;
        in = layout.instance;
        lanes = timing.lanes;
        laneChanges = new LaneChanges(layout, timing, slack, edits, dice);
    }

    /** False if the draw leads nowhere. */
    boolean apply(int task) {
        if (timing.end[task] >= WorkingTime.NEVER) {
            return false;
        }
        if (timing.endFrom[task] != 0 && dice.oneIn(3)) {
            releaseProject(in.project[task]);
            return true;
        }
        if (layout.waitsForDueDate(task) && dice.oneIn(2)) {
            changeWish(task);
            return true;
        }
        if (layout.leastWork(task) == 0 && (lanes.laneOf[task] == NONE || dice.oneIn(2))) {
            return edits.transfer(task, layout.drawOption(task, dice)) && edits.bringCrewsAlong();
        }
        if (in.pool[task] != NONE && dice.oneIn(3)) {
            return changeMember(task);
        }
        return dice.below(100) < PERCENT_REORDERS ? reorder(task) : laneChanges.apply(task) && edits.bringCrewsAlong();
    }

    /** Timing only ever holds tasks back for maximum lags; this finds out which still need it. */
    private void releaseProject(int project) {
        for (int task = in.firstTask[project]; task < in.firstTask[project + 1]; task++) {
            if (timing.endFrom[task] != 0) {
                timing.release(task);
            }
        }
    }

    /** Aims a project's end at its due date, at the working minute after it, at making room, or just elsewhere. */
    private void changeWish(int task) {
        int due = in.due[in.project[task]] - in.waitAfter[task];
        int next = lanes.taskOf[lanes.next[task]];
        int reach = (int) layout.meanLength();
        int wish = switch (dice.below(4)) {
            case 0 -> due;
            case 1 -> timing.hours[task].endOf(due, 1);
            case 2 ->
                next == layout.taskCount
                        ? due
                        : Math.min(due, timing.start[next] - dice.below(2) * dice.below(reach + 1));
            default -> Math.min(due, timing.end[task] + dice.around(reach >> dice.below(6)));
        };
        timing.release(task);
        timing.endWish[task] = Math.max(0, wish);
    }

    /** Takes a task ahead of a few before it on its lane, or lets a few after it go first. */
    private boolean reorder(int task) {
        int steps = dice.runLength(LaneChanges.LONGEST_RUN);
        if (dice.oneIn(2)) {
            int after = lanes.previous[task];
            for (int step = 0; step < steps && !lanes.isHead(after); step++) {
                timing.release(after);
                after = lanes.previous[after];
            }
            return after != lanes.previous[task] && edits.put(task, timing.option[task], after);
        }
        timing.release(task);
        for (int step = 0; step < steps && !lanes.isHead(lanes.next[task]); step++) {
            if (!edits.put(lanes.next[task], timing.option[lanes.next[task]], lanes.previous[task])) {
                return false;
            }
        }
        return edits.siteCount > 0;
    }

    /** Gives a task another place with a pool member, at times in exchange for the task that has it. */
    private boolean changeMember(int task) {
        int node = lanes.poolNode(task);
        int place = lanes.previous[node];
        int after = timing.lastBefore(
                layout.drawLane(layout.poolHolder(task), dice),
                laneChanges.drawMinute(task, timing.readyInProject(task)));
        if (after == node || after == place) {
            return false;
        }
        int displaced = lanes.next[after];
        boolean exchange = lanes.laneOf[after] != lanes.laneOf[node] && !lanes.isHead(displaced) && dice.oneIn(2);
        edits.moveNode(node, after, timing.option[task]);
        if (exchange) {
            edits.moveNode(displaced, place, timing.option[lanes.taskOf[displaced]]);
        }
        return true;
    }
}
