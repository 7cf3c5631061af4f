package io.staffplan.solve.internal.portfolio;

import static io.staffplan.model.internal.WorkingTime.NEVER;

import io.staffplan.model.internal.WorkingTime;
import io.staffplan.solve.internal.Anchor;
import io.staffplan.solve.internal.Arc;
import io.staffplan.solve.internal.Dice;
import io.staffplan.solve.internal.Instance;
import io.staffplan.solve.internal.Ranking;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Builds timetables that follow others: an earlier plan with new work fitted in, or a blend of two parents. */
final class Rebuilder {
    private static final Taste TASTE = new Taste(4, 0.5, 1);

    private final Layout layout;
    private final Instance in;
    private final ListScheduler scheduler;

    Rebuilder(Layout layout, Goal goal) {
        this.layout = layout;
        in = layout.instance;
        scheduler = new ListScheduler(layout, goal);
    }

    /**
     * Keeps the people and the order of an earlier plan. A new task queues as if it had been planned for {@code wait}
     * minutes after it could first start; at {@link WorkingTime#NEVER}, new projects only fill gaps.
     */
    Timetable around(Anchor anchor, Goal goal, int wait) {
        int[] key = new int[in.taskCount];
        for (int task = 0; task < in.taskCount; task++) {
            key[task] = anchor.start()[task];
        }
        for (int task = in.taskCount - 1; task >= 0; task--) {
            for (Arc arc : in.successors[task]) {
                key[task] = anchor.start()[task] < NEVER ? key[task] : Math.min(key[task], key[arc.task()]);
            }
        }
        for (int task = 0; task < in.taskCount; task++) {
            if (key[task] >= NEVER) {
                key[task] = Math.min(NEVER, in.release[task] + wait);
                for (Arc arc : in.predecessors[task]) {
                    key[task] = Math.max(
                            key[task],
                            Math.min(
                                    2 * NEVER,
                                    key[arc.task()]
                                            + arc.minLag()
                                            + (int) (layout.stretch * layout.leastWork(arc.task()))));
                }
            }
        }
        return build(key, anchor.person(), TASTE, goal);
    }

    /** Each project takes its times from a blend of its own, and its people from the parent that it leans to. One may shift in time. */
    Timetable blend(Timetable mother, Timetable father, Goal goal, Dice dice) {
        int[] key = new int[in.taskCount];
        int[] people = new int[in.taskCount];
        int shifted = dice.below(2 * in.projectCount);
        for (int project = 0; project < in.projectCount; project++) {
            double lean = dice.share();
            int shift = project == shifted ? dice.around((int) (8 * layout.meanLength())) : 0;
            for (int task = in.firstTask[project]; task < in.firstTask[project + 1]; task++) {
                key[task] = shift + (int) (lean * mother.start[task] + (1 - lean) * father.start[task]);
                people[task] = in.people[task][(lean > 0.5 ? mother : father).option[task]];
            }
        }
        return build(key, people, TASTE, goal);
    }

    /**
     * Interleaves projects: a task queues by its project's end, less a share of its tail. Unlike whole projects in turn,
     * that lets the long chain of a later project go before the idle branch of an earlier one.
     */
    Timetable towards(int[] projectEnds, double tailShare, Taste taste, Goal goal) {
        int[] key = new int[in.taskCount];
        Arrays.setAll(key, task -> projectEnds[in.project[task]] - (int) (tailShare * layout.tail[task]));
        return build(key, null, taste, goal);
    }

    /** Places the tasks by key, though never before a predecessor. */
    private Timetable build(int[] key, int @Nullable [] people, Taste taste, Goal goal) {
        for (int task = 0; task < in.taskCount; task++) {
            for (Arc arc : in.predecessors[task]) {
                key[task] = Math.max(key[task], key[arc.task()]);
            }
        }
        scheduler.reset(goal, taste, people);
        for (int task : Ranking.of(in.taskCount, task -> key[task])) {
            scheduler.place(task);
        }
        IntStream.range(0, in.projectCount).forEach(scheduler::placeAgainstEarliness);
        return scheduler.table.copy();
    }
}
