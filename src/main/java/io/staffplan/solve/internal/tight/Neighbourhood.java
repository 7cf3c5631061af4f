package io.staffplan.solve.internal.tight;

import io.staffplan.solve.internal.Instance;
import io.staffplan.solve.internal.propagation.Shop;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** The ways to pick the tasks that may change places. */
enum Neighbourhood {
    /** The tasks of a stretch of time. */
    WINDOW,
    /** Whole projects that are at work around one moment. */
    NEARBY_PROJECTS,
    /** Whole projects from anywhere. */
    ANY_PROJECTS;

    /** Marks at least {@code size} tasks, which is at most all of them. */
    boolean[] pick(Shop shop, int[] byStart, int size, SplittableRandom random) {
        Instance instance = shop.instance;
        int count = byStart.length;
        boolean[] free = new boolean[count];
        int centre = random.nextInt(count);
        if (this == WINDOW) {
            int from = Math.max(0, Math.min(centre - size / 2, count - size));
            IntStream.range(from, Math.min(count, from + size)).forEach(at -> free[byStart[at]] = true);
            return free;
        }
        int reach = this == NEARBY_PROJECTS ? size : count;
        for (int freed = 0; freed < Math.min(size, count); ) {
            int task = byStart[random.nextInt(Math.max(0, centre - reach), Math.min(count, centre + reach))];
            if (!free[task]) {
                int project = instance.project[task];
                Arrays.fill(free, instance.firstTask[project], instance.firstTask[project + 1], true);
                freed += instance.firstTask[project + 1] - instance.firstTask[project];
            }
        }
        return free;
    }
}
