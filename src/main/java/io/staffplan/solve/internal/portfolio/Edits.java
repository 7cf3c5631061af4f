package io.staffplan.solve.internal.portfolio;

import static io.staffplan.solve.internal.Instance.NONE;

import io.staffplan.model.internal.WorkingTime;
import io.staffplan.solve.internal.Dice;
import io.staffplan.solve.internal.Instance;

/**
 * The steps that trial changes are made of. Each says whether the trial is still worth settling; if not, whatever has
 * been applied by then must be undone all the same.
 */
final class Edits {
    /** The lane nodes around which the trial changed something. */
    final int[] sites = new int[32];

    int siteCount;
    /** The working minutes that the trial adds. */
    int addedWork;
    /** The minutes by which the trial may overstep a task's slack. */
    int allowance;

    private final Layout layout;
    private final Instance in;
    private final Timing timing;
    private final Lanes lanes;
    private final Slack slack;
    private final Dice dice;
    private final int[] reassigned = new int[2 * LaneChanges.LONGEST_RUN];
    private int reassignedCount;

    Edits(Layout layout, Timing timing, Slack slack, Dice dice) {
        this.layout = layout;
        this.timing = timing;
        this.slack = slack;
        this.dice = dice;
        in = layout.instance;
        lanes = timing.lanes;
    }

    void begin(int newAllowance) {
        timing.begin();
        allowance = newAllowance;
        siteCount = 0;
        reassignedCount = 0;
        addedWork = 0;
    }

    /** Whether a task that ends then would keep its own project within the allowance. */
    boolean isInTime(int task, int end) {
        return end <= slack.byProject[task] + allowance;
    }

    /** Puts a task behind a node of a person's lane. Its place with a pool member follows in time. */
    boolean put(int task, int option, int after) {
        if (option != timing.option[task] && in.crews.isBound(task) && reassignedCount < reassigned.length) {
            reassigned[reassignedCount++] = task;
        }
        addedWork += in.work[task][option] - timing.work[task];
        int node = lanes.poolNode(task);
        if (layout.anyPool && lanes.laneOf[node] != NONE) {
            int member = dice.oneIn(2) ? lanes.laneOf[node] : layout.drawLane(layout.poolHolder(task), dice);
            int behind =
                    timing.lastBefore(member, Math.max(timing.readyInProject(task), timing.end[lanes.taskOf[after]]));
            if (behind != node && behind != lanes.previous[node]) {
                moveNode(node, behind, timing.option[task]);
            }
        }
        moveNode(task, after, option);
        return isInTime(task, timing.end[task]);
    }

    /** Gives a task to another of its people, at its place in time among their tasks. */
    boolean transfer(int task, int option) {
        boolean hasWork = in.work[task][option] > 0;
        // A task that gained or lost all its work would have to gain or lose its pool member too.
        if (option == timing.option[task]
                || timing.end[task] >= WorkingTime.NEVER
                || (in.pool[task] != NONE && hasWork != (timing.work[task] > 0))) {
            return false;
        }
        return put(
                task,
                option,
                hasWork ? timing.lastBefore(layout.drawLane(in.people[task][option], dice), timing.start[task]) : NONE);
    }

    void moveNode(int node, int after, int option) {
        if (siteCount < sites.length) {
            sites[siteCount++] = lanes.previous[node];
            sites[siteCount++] = node;
        }
        timing.move(node, after, option);
    }

    /** Gives the mates of each reassigned task to its new person, and then holds all of them against their rivals. */
    boolean bringCrewsAlong() {
        int count = reassignedCount;
        for (int at = 0; at < count; at++) {
            if (!transferCrew(in.crews.of()[reassigned[at]], timing.option[reassigned[at]])) {
                return false;
            }
        }
        for (int at = 0; at < count; at++) {
            for (int rival : in.crews.rivals()[in.crews.of()[reassigned[at]]]) {
                if (personOf(rival) == timing.person(reassigned[at]) && !(count == 1 && displace(rival))) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Hands a rival crew to somebody else, so that two rivals can trade people. */
    private boolean displace(int crew) {
        int task = in.crews.tasks()[crew][0];
        int option = layout.drawOption(task, dice);
        for (int rival : in.crews.rivals()[crew]) {
            if (personOf(rival) == in.people[task][option]) {
                return false;
            }
        }
        return transferCrew(crew, option);
    }

    private boolean transferCrew(int crew, int option) {
        for (int task : in.crews.tasks()[crew]) {
            if (timing.option[task] != option && !transfer(task, option)) {
                return false;
            }
        }
        return true;
    }

    private int personOf(int crew) {
        return timing.person(in.crews.tasks()[crew][0]);
    }
}
