package io.staffplan.solve.internal.auto;

import io.staffplan.solve.internal.Arc;
import io.staffplan.solve.internal.Feature;
import io.staffplan.solve.internal.Instance;
import io.staffplan.solve.internal.Method;
import io.staffplan.solve.internal.Schedule;
import io.staffplan.solve.internal.Search;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.Set;
import java.util.stream.IntStream;

/** The default method. */
public final class Auto implements Method {
    @Override
    public Set<Feature> features() {
        return EnumSet.allOf(Feature.class);
    }

    @Override
    public void run(Instance in, Search search) {
        int[] option = new int[in.taskCount];
        int[] start = new int[in.taskCount];
        int[] end = new int[in.taskCount];
        int[] personFree = new int[in.personCount];
        int[] poolFree = new int[in.poolSize.length];
        int[] order = IntStream.range(0, in.taskCount)
                .boxed()
                .sorted(Comparator.comparing(
                        task -> !(in.tasks[task].progress() != null && in.predecessors[task].length == 0)))
                .mapToInt(Integer::intValue)
                .toArray();
        for (int task : order) {
            int ready = Math.max(in.release[task], in.pool[task] == Instance.NONE ? 0 : poolFree[in.pool[task]]);
            for (Arc arc : in.predecessors[task]) {
                ready = Math.max(ready, end[arc.task()] + arc.minLag());
            }
            end[task] = Integer.MAX_VALUE;
            for (int each = 0; each < in.people[task].length; each++) {
                int person = in.people[task][each];
                int from = in.hours[person].startOf(Math.max(ready, personFree[person]), in.work[task][each]);
                boolean allowed = !in.crews.isBound(task)
                        || person == in.crews.witness()[in.crews.of()[task]];
                if (allowed && in.endOf(task, each, from) < end[task]) {
                    option[task] = each;
                    start[task] = from;
                    end[task] = in.endOf(task, each, from);
                }
            }
            personFree[in.people[task][option[task]]] = end[task];
            if (in.pool[task] != Instance.NONE) {
                poolFree[in.pool[task]] = end[task];
            }
        }
        search.offer(new Schedule(option, start));
    }
}
