package io.staffplan.testing;

import io.staffplan.model.PlanCheck;
import io.staffplan.model.Problem;
import io.staffplan.solve.internal.Arc;
import io.staffplan.solve.internal.Instance;
import io.staffplan.solve.internal.Schedule;
import io.staffplan.solve.internal.Score;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * The optimum of a tiny problem, by trying every order of the tasks with every choice of people. Each task starts as
 * early as it can, which is exact unless waiting can pay: so no maximum lags, no earliness and no pinned starts. For
 * those, {@link #onGrid} tries every start.
 */
public final class Enumeration {
    private final Instance in;
    private final int step;
    private final int horizon;
    private final int[] option;
    private final int[] start;
    private final int[] end;
    private final boolean[] placed;
    private double best = Double.POSITIVE_INFINITY;

    private Enumeration(Problem problem, int step, int horizon) {
        in = new Instance(problem);
        this.step = step;
        this.horizon = horizon;
        option = new int[in.taskCount];
        start = new int[in.taskCount];
        end = new int[in.taskCount];
        placed = new boolean[in.taskCount];
    }

    /** Empty if the problem has no plan. */
    public static OptionalDouble optimum(Problem problem) {
        return new Enumeration(problem, 0, 0).run();
    }

    /** The best plan whose starts are multiples of {@code step} minutes, up to the horizon. Keep that to some 30 steps. */
    public static OptionalDouble onGrid(Problem problem, int step, int horizon) {
        return new Enumeration(problem, step, horizon).run();
    }

    private OptionalDouble run() {
        if (in.parked.isEmpty()) {
            extend(0, 0);
        }
        return Double.isFinite(best) ? OptionalDouble.of(best) : OptionalDouble.empty();
    }

    /** Tasks are placed in the order of their starts, so a resource that is free at a start stays free. */
    private void extend(int count, int now) {
        if (count == in.taskCount) {
            Schedule schedule = new Schedule(option, start);
            Score score = Score.of(in, schedule, null);
            if (score.excess() == 0
                    && score.objective() < best
                    && PlanCheck.planOf(in.problem, schedule.rows(in), List.of())
                            .violations()
                            .isEmpty()) {
                best = score.objective();
            }
            return;
        }
        for (int task = 0; task < in.taskCount; task++) {
            if (!placed[task] && Stream.of(in.predecessors[task]).allMatch(arc -> placed[arc.task()])) {
                for (int choice = 0; choice < in.people[task].length; choice++) {
                    if (keepsPersonRules(task, in.people[task][choice])) {
                        tryStarts(task, choice, count, now);
                    }
                }
            }
        }
    }

    private void tryStarts(int task, int choice, int count, int now) {
        int from = Math.max(now, in.release[task]);
        int until = horizon;
        for (Arc arc : in.predecessors[task]) {
            from = Math.max(from, end[arc.task()] + arc.minLag());
            until = Math.min(until, end[arc.task()] + arc.maxLag());
        }
        do {
            from = firstFree(task, choice, from);
            option[task] = choice;
            start[task] = from;
            end[task] = in.endOf(task, choice, from);
            placed[task] = true;
            extend(count + 1, from);
            placed[task] = false;
            from += step;
        } while (step > 0 && from <= until);
    }

    private int firstFree(int task, int choice, int from) {
        int person = in.people[task][choice];
        int minute = in.hours[person].startOf(from, in.work[task][choice]);
        int onPerson = 0;
        int onPool = 0;
        int nextEnd = Integer.MAX_VALUE;
        for (int other = 0; other < in.taskCount; other++) {
            if (placed[other] && end[other] > minute) {
                onPerson += in.people[other][option[other]] == person ? 1 : 0;
                onPool += in.pool[other] == in.pool[task] ? 1 : 0;
                nextEnd = Math.min(nextEnd, end[other]);
            }
        }
        boolean full = onPerson >= in.capacity[person]
                || (in.pool[task] != Instance.NONE && onPool >= in.poolSize[in.pool[task]]);
        return full && in.work[task][choice] > 0 ? firstFree(task, choice, nextEnd) : minute;
    }

    private boolean keepsPersonRules(int task, int person) {
        int crew = in.crews.of()[task];
        for (int other = 0; other < in.taskCount; other++) {
            int otherCrew = in.crews.of()[other];
            if (placed[other]
                    && (in.people[other][option[other]] == person
                            ? Arrays.stream(in.crews.rivals()[crew]).anyMatch(rival -> rival == otherCrew)
                            : otherCrew == crew)) {
                return false;
            }
        }
        return true;
    }
}
