package io.staffplan.solve.internal.bound;

import static io.staffplan.model.internal.WorkingTime.NEVER;

import io.staffplan.solve.internal.Arc;
import io.staffplan.solve.internal.Instance;
import io.staffplan.solve.internal.Search;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.stream.Stream;

/** Tells a search what is quickly proved: a lower bound on the objective, or that some hard date cannot hold. */
public final class Bounds {
    /** Past this many people for one task, an estimate that ignores their hours is used. It is weaker, and as true. */
    private static final int MOST_PEOPLE_TIMED = 64;

    private Bounds() {}

    public static void prove(Instance in, Search search) {
        int[] head = new int[in.taskCount];
        int[] end = new int[in.taskCount];
        int[] leastWork = leastWork(in);
        boolean impossible = false;
        double sum = 0;
        int longest = 0;
        for (int project = 0; project < in.projectCount; project++) {
            int projectEnd = 0;
            for (int task = in.firstTask[project]; task < in.firstTask[project + 1]; task++) {
                head[task] = in.release[task];
                for (Arc arc : in.predecessors[task]) {
                    head[task] = Math.min(NEVER, Math.max(head[task], end[arc.task()] + arc.minLag()));
                }
                end[task] = earliestEnd(in, task, head[task], leastWork[task]);
                impossible |= head[task] > in.startBy[task] || end[task] >= NEVER;
                projectEnd = Math.max(projectEnd, end[task] + in.waitAfter[task]);
            }
            impossible |= projectEnd > in.deadline[project];
            sum += in.projectCost(
                    project, in.earlyWeight[project] > 0 ? Math.max(projectEnd, in.due[project]) : projectEnd);
            longest = Math.max(longest, projectEnd);
        }
        if (impossible) {
            search.exhausted();
            return;
        }
        search.raiseBound(
                switch (in.objective) {
                    case MAKESPAN -> Math.max(longest, new LoadBound(in, head, leastWork).makespan());
                    case COST -> new CheapestPeople(in).cost();
                    default -> sum;
                });
    }

    private static int[] leastWork(Instance in) {
        IdentityHashMap<int[], Integer> known = new IdentityHashMap<>();
        return Stream.of(in.work)
                .mapToInt(work -> known.computeIfAbsent(
                        work, own -> Arrays.stream(own).min().orElseThrow()))
                .toArray();
    }

    private static int earliestEnd(Instance in, int task, int head, int leastWork) {
        if (in.people[task].length > MOST_PEOPLE_TIMED) {
            return Math.min(NEVER, head + leastWork);
        }
        int end = NEVER;
        for (int option = 0; option < in.people[task].length; option++) {
            end = Math.min(end, in.endOf(task, option, head));
        }
        return end;
    }
}
