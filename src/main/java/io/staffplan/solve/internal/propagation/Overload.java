package io.staffplan.solve.internal.propagation;

import java.util.Comparator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Looks for a stretch of time that has to hold more work than fits. Pairs of tasks alone do not see that. */
final class Overload {
    private Overload() {}

    static boolean isAbsent(Model model) {
        int[][] pools = model.shop.pools();
        return Stream.of(model.shop.machines).allMatch(tasks -> fit(model, tasks, 1))
                && IntStream.range(0, pools.length)
                        .allMatch(pool -> fit(model, pools[pool], model.shop.instance.poolSize[pool]));
    }

    private static boolean fit(Model model, int[] tasks, long capacity) {
        int[] byEnd = IntStream.of(tasks)
                .boxed()
                .sorted(Comparator.comparingInt(task -> model.latestStart(task) + model.shop.work(task)))
                .mapToInt(Integer::intValue)
                .toArray();
        for (int from : IntStream.of(tasks).map(model::earliestStart).distinct().toArray()) {
            long load = 0;
            for (int task : byEnd) {
                if (model.earliestStart(task) >= from) {
                    load += model.shop.work(task);
                    if (load > capacity * (model.latestStart(task) + model.shop.work(task) - from)) {
                        return false;
                    }
                }
            }
        }
        return true;
    }
}
