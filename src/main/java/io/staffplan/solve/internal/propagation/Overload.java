package io.staffplan.solve.internal.propagation;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Looks for a stretch of time that has to hold more work than fits. Pairs of tasks alone do not see that. */
final class Overload {
    private final Shop shop;
    private final int[] earliestStart;
    private final int[] latestEnd;

    private Overload(Shop shop, IntUnaryOperator earliest, IntUnaryOperator latest) {
        this.shop = shop;
        earliestStart = new int[shop.instance.taskCount];
        latestEnd = new int[earliestStart.length];
        Arrays.setAll(earliestStart, earliest);
        Arrays.setAll(latestEnd, task -> latest.applyAsInt(task) + shop.work(task));
    }

    /** Whether every person and pool can do its work, given each task's earliest and latest start. */
    static boolean isAbsent(Shop shop, IntUnaryOperator earliest, IntUnaryOperator latest) {
        Overload overload = new Overload(shop, earliest, latest);
        return Stream.of(shop.machines).allMatch(tasks -> overload.fit(tasks, 1))
                && IntStream.range(0, shop.pools.length)
                        .allMatch(pool -> overload.fit(shop.pools[pool], shop.instance.poolSize[pool]));
    }

    private boolean fit(int[] tasks, long capacity) {
        long[] byEnd = new long[tasks.length];
        Arrays.setAll(byEnd, at -> (long) latestEnd[tasks[at]] << Integer.SIZE | tasks[at]);
        Arrays.sort(byEnd);
        for (int first : tasks) {
            int from = earliestStart[first];
            long load = 0;
            for (long key : byEnd) {
                int task = (int) key;
                if (earliestStart[task] >= from) {
                    load += shop.work(task);
                    if (load > capacity * (latestEnd[task] - from)) {
                        return false;
                    }
                }
            }
        }
        return true;
    }
}
