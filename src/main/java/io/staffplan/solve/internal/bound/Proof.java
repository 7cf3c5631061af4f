package io.staffplan.solve.internal.bound;

import static io.staffplan.model.internal.WorkingTime.NEVER;
import static io.staffplan.solve.internal.Instance.NONE;

import io.staffplan.model.Objective;
import io.staffplan.solve.internal.Arc;
import io.staffplan.solve.internal.Feature;
import io.staffplan.solve.internal.Instance;
import io.staffplan.solve.internal.Schedule;
import io.staffplan.solve.internal.Search;
import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * Settles a very small problem by branch and bound, so that its user need not wait for the time limit. Tasks are placed in
 * the order of their starts, each as early as it can be. That misses no optimum as long as waiting never pays.
 */
public final class Proof {
    private static final int MOST_TASKS = 16;
    private static final int MOST_NODES = 200_000;

    private final Instance in;
    private final Search search;
    private final Schedule schedule;
    private final int[] end;
    private final boolean[] placed;
    private int nodes;

    private Proof(Instance in, Search search) {
        this.in = in;
        this.search = search;
        schedule = new Schedule(new int[in.taskCount], new int[in.taskCount]);
        end = new int[in.taskCount];
        placed = new boolean[in.taskCount];
    }

    /** Does nothing where the problem does not suit, and gives up after about a tenth of a second. */
    public static void attempt(Instance in, Search search) {
        if (in.taskCount <= MOST_TASKS
                && !Feature.of(in).contains(Feature.MAX_LAGS)
                && Arrays.stream(in.earlyWeight).allMatch(weight -> weight == 0)
                && search.anchor() == null
                && new Proof(in, search).extend(0, 0, NONE)) {
            search.exhausted();
        }
    }

    /** False if it gave up. */
    private boolean extend(int count, int now, int lastTask) {
        if (++nodes > MOST_NODES || search.shouldStop(0)) {
            return false;
        }
        if (bound(now) >= search.upperBound() - 1e-9) {
            return true;
        }
        if (count == in.taskCount) {
            search.offer(schedule);
            return true;
        }
        for (int task = 0; task < in.taskCount; task++) {
            for (int option = 0; isOpen(task) && option < in.people[task].length; option++) {
                int start = firstStart(task, option);
                // A task that could start before the last one placed belongs to another branch.
                if ((start > now || (start == now && task > lastTask))
                        && start <= in.latestStart(task, option)
                        && keepsCrews(task, option)) {
                    schedule.option()[task] = option;
                    schedule.start()[task] = start;
                    end[task] = in.endOf(task, option, start);
                    placed[task] = true;
                    boolean complete = extend(count + 1, start, task);
                    placed[task] = false;
                    if (!complete) {
                        return false;
                    }
                }
            }
        }
        return true;
    }

    /** The objective if nobody were busy from now on; infinite if even that misses a deadline. */
    private double bound(int now) {
        double bound = 0;
        for (int project = 0; project < in.projectCount; project++) {
            int projectEnd = 0;
            for (int task = in.firstTask[project]; task < in.firstTask[project + 1]; task++) {
                bound += placed[task]
                        ? in.optionCost(task, schedule.option()[task])
                        : assumeTheBest(task, Math.max(now, ready(task)));
                projectEnd = Math.max(projectEnd, end[task] + in.waitAfter[task]);
            }
            if (projectEnd > in.deadline[project] || projectEnd >= NEVER) {
                return Double.POSITIVE_INFINITY;
            }
            bound = in.objective == Objective.MAKESPAN
                    ? Math.max(bound, projectEnd)
                    : bound + in.projectCost(project, projectEnd);
        }
        return bound;
    }

    /** Sets an unplaced task's end to its earliest, and returns its least cost. */
    private double assumeTheBest(int task, int from) {
        double cheapest = Double.POSITIVE_INFINITY;
        end[task] = NEVER;
        for (int option = 0; option < in.people[task].length; option++) {
            end[task] = Math.min(end[task], in.endOf(task, option, from));
            cheapest = Math.min(cheapest, in.optionCost(task, option));
        }
        return cheapest;
    }

    private boolean isOpen(int task) {
        boolean open = !placed[task];
        for (Arc arc : in.predecessors[task]) {
            open &= placed[arc.task()];
        }
        return open;
    }

    private int ready(int task) {
        int ready = in.release[task];
        for (Arc arc : in.predecessors[task]) {
            ready = Math.max(ready, end[arc.task()] + arc.minLag());
        }
        return Math.min(NEVER, ready);
    }

    private int firstStart(int task, int option) {
        int person = in.people[task][option];
        int from = ready(task);
        if (in.work[task][option] > 0) {
            from = Math.max(from, freeFrom(other -> personOf(other) == person, in.capacity[person]));
            from = in.pool[task] == NONE
                    ? from
                    : Math.max(from, freeFrom(other -> in.pool[other] == in.pool[task], in.poolSize[in.pool[task]]));
        }
        return in.hours[person].startOf(from, in.work[task][option]);
    }

    /** The minute from which fewer than a capacity of the chosen tasks are still to end. */
    private int freeFrom(IntPredicate chosen, int capacity) {
        int[] ends = new int[in.taskCount];
        int count = 0;
        for (int task = 0; task < in.taskCount; task++) {
            if (placed[task] && end[task] > schedule.start()[task] && chosen.test(task)) {
                ends[count++] = end[task];
            }
        }
        Arrays.sort(ends, 0, count);
        return count < capacity ? 0 : ends[count - capacity];
    }

    private boolean keepsCrews(int task, int option) {
        int crew = in.crews.of()[task];
        boolean keeps = true;
        for (int mate : in.crews.tasks()[crew]) {
            keeps &= !placed[mate] || schedule.option()[mate] == option;
        }
        for (int rival : in.crews.rivals()[crew]) {
            for (int other : in.crews.tasks()[rival]) {
                keeps &= !placed[other] || personOf(other) != in.people[task][option];
            }
        }
        return keeps;
    }

    private int personOf(int placedTask) {
        return in.people[placedTask][schedule.option()[placedTask]];
    }
}
