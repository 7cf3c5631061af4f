package io.staffplan.solve.internal.portfolio;

import static io.staffplan.model.internal.WorkingTime.NEVER;
import static io.staffplan.solve.internal.Instance.NONE;

/**
 * How late each task could end before some project got dearer. It lets most bad trials fail after a task or two. It only
 * steers the search, so it may lag behind the timing.
 */
final class Slack {
    final int[] latestEnd;
    /** The same, as far as the task's own successors and project decide it: what still holds if it is moved. */
    final int[] byProject;

    final int[] latestStart;

    private final Layout layout;
    private final Timing timing;
    private final int[] projectLimit;

    Slack(Layout layout, Timing timing) {
        this.layout = layout;
        this.timing = timing;
        latestEnd = new int[layout.taskCount];
        byProject = new int[layout.taskCount];
        latestStart = new int[layout.taskCount + 1];
        latestStart[layout.taskCount] = NEVER;
        projectLimit = new int[layout.instance.projectCount];
    }

    /** The ranks of the timing must be fresh. */
    void refresh(Goal goal, int[] projectEnd) {
        for (int project = 0; project < projectLimit.length; project++) {
            // Slack beyond a hundred tasks tells nothing more, and would make the calendars grow.
            projectLimit[project] = Math.max(
                    projectEnd[project],
                    Math.min(goal.freeUntil(project), projectEnd[project] + 100 * (int) layout.meanLength()));
        }
        for (int at = layout.taskCount - 1; at >= 0; at--) {
            update(timing.order[at]);
        }
    }

    /** Mends the values at a node and a few before it on its lane. */
    void mendFrom(int node) {
        Lanes lanes = timing.lanes;
        int at = node;
        for (int step = 0; step < 3 && !lanes.isHead(at); step++) {
            update(lanes.taskOf[at]);
            at = lanes.previous[at];
        }
    }

    boolean isCritical(int task) {
        return latestStart[task] <= timing.start[task];
    }

    private void update(int task) {
        Lanes lanes = timing.lanes;
        int limit = layout.isCloser[task]
                ? projectLimit[layout.instance.project[task]] - layout.instance.waitAfter[task]
                : NEVER;
        for (int arc = layout.firstSuccessor[task]; arc < layout.firstSuccessor[task + 1]; arc++) {
            limit = Math.min(limit, latestStart[layout.successor[arc]] - layout.successorLag[arc]);
        }
        byProject[task] = limit;
        if (lanes.laneOf[task] != NONE) {
            limit = Math.min(limit, latestStart[lanes.taskOf[lanes.next[task]]]);
            if (layout.anyPool && lanes.laneOf[lanes.poolNode(task)] != NONE) {
                limit = Math.min(limit, latestStart[lanes.taskOf[lanes.next[lanes.poolNode(task)]]]);
            }
        }
        latestEnd[task] = limit;
        latestStart[task] = timing.end[task] >= NEVER
                ? NEVER
                : timing.hours[task].latestStart(
                        Math.min(limit, timing.end[task] + 100 * (int) layout.meanLength()), timing.work[task]);
    }
}
