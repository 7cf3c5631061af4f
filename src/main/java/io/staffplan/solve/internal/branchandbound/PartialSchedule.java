package io.staffplan.solve.internal.branchandbound;

import io.staffplan.solve.internal.Instance;
import io.staffplan.solve.internal.propagation.Shop;
import io.staffplan.solve.internal.propagation.StartDomains;
import io.staffplan.solve.internal.propagation.StartDomains.Block;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A node of the search. Immutable. Operators are interchangeable, so it has no variables for them: it only keeps tasks
 * out of the times at which all are busy.
 */
final class PartialSchedule {
    private final Shop shop;
    private final Instance instance;
    private final int[][] pools;
    private final StartDomains domains;
    /** For each task, the start that it was put off from. It waits until another task takes that start away. */
    private final int[] postponedAt;

    PartialSchedule(Shop shop, StartDomains domains) {
        this(shop, domains, new int[shop.instance.taskCount]);
        Arrays.fill(postponedAt, Instance.NONE);
    }

    private PartialSchedule(Shop shop, StartDomains domains, int[] postponedAt) {
        this.shop = shop;

        this.domains = domains;
        this.postponedAt = postponedAt;
        instance = shop.instance;
        pools = shop.pools;
    }

    boolean isComplete() {
        return domains.isComplete();
    }

    int[] starts() {
        return domains.earliestStarts();
    }

    int earliest(int task) {
        return domains.earliest(task);
    }

    /** The open task with the fewest tasks before it in its job. */
    int firstInItsJob() {
        return nextTask(task -> task - instance.firstTask[instance.project[task]]);
    }

    /** Of the tasks that can start soonest, the one whose job has most work left; none if all are put off. */
    int firstInTime() {
        return nextTask(task -> ((long) earliest(task) << Integer.SIZE) - workFrom(task));
    }

    Optional<PartialSchedule> placing(int task) {
        StartDomains next = domains.placing(task, earliest(task));
        if (next != null && instance.pool[task] != Instance.NONE && shop.work(task) > 0) {
            next = next.without(whereAllOperatorsAreBusy(task), 0);
        }
        return with(next, postponedAt);
    }

    Optional<PartialSchedule> skipping(int task) {
        return with(domains.without(new Block[] {new Block(task, 0, 1)}, earliest(task)), postponedAt);
    }

    Optional<PartialSchedule> postponing(int task) {
        int[] postponed = postponedAt.clone();
        postponed[task] = earliest(task);
        return with(domains, postponed);
    }

    /** A bound from each job, machine and pool, given that no open task starts before {@code now}. */
    long leastMakespan(int now) {
        long least = 0;
        for (int job = 0; job < instance.projectCount; job++) {
            int end = 0;
            for (int task = instance.firstTask[job]; task < instance.firstTask[job + 1]; task++) {
                end = Math.max(end, startFrom(task, now)) + shop.work(task);
            }
            least = Math.max(least, end);
        }
        for (int[] tasks : shop.machines) {
            least = Math.max(least, endOfLoad(tasks, 1, now));
        }
        for (int pool = 0; pool < pools.length; pool++) {
            least = Math.max(least, endOfLoad(pools[pool], instance.poolSize[pool], now));
        }
        return least;
    }

    private long endOfLoad(int[] tasks, int capacity, int now) {
        int from = Integer.MAX_VALUE;
        for (int task : tasks) {
            from = domains.isFuture(task) ? Math.min(from, startFrom(task, now)) : from;
        }
        long load = 0;
        for (int task : tasks) {
            load += Math.max(0, Math.min(shop.work(task), startFrom(task, now) + shop.work(task) - from));
        }
        return load == 0 ? 0 : from + (load + capacity - 1) / capacity;
    }

    private int startFrom(int task, int now) {
        return domains.isFuture(task) ? Math.max(now, earliest(task)) : earliest(task);
    }

    private int nextTask(IntToLongFunction key) {
        int best = Instance.NONE;
        long least = Long.MAX_VALUE;
        for (int task = 0; task < instance.taskCount; task++) {
            boolean next = domains.isFuture(task)
                    && (task == instance.firstTask[instance.project[task]] || !domains.isFuture(task - 1));
            if (next && postponedAt[task] != earliest(task) && key.applyAsLong(task) < least) {
                least = key.applyAsLong(task);
                best = task;
            }
        }
        return best;
    }

    private int workFrom(int task) {
        int work = 0;
        for (int each = task; each < instance.firstTask[instance.project[task] + 1]; each++) {
            work += shop.work(each);
        }
        return work;
    }

    /** The starts that the pool's other tasks lose once this one is placed at its earliest. */
    private Block[] whereAllOperatorsAreBusy(int task) {
        int pool = instance.pool[task];
        int[] overlapping = IntStream.of(pools[pool])
                .filter(other -> (other == task || !domains.isFuture(other))
                        && earliest(other) < end(task)
                        && earliest(task) < end(other))
                .toArray();
        List<Block> blocks = new ArrayList<>();
        for (int starting : overlapping) {
            int from = earliest(starting);
            int busy = 0;
            int until = Integer.MAX_VALUE;
            for (int other : overlapping) {
                if (earliest(other) <= from && from < end(other)) {
                    busy++;
                    until = Math.min(until, end(other));
                }
            }
            for (int at = 0; busy == instance.poolSize[pool] && at < pools[pool].length; at++) {
                blocks.add(new Block(pools[pool][at], from + 1 - shop.work(pools[pool][at]), until));
            }
        }
        return blocks.toArray(Block[]::new);
    }

    private int end(int task) {
        return earliest(task) + shop.work(task);
    }

    private Optional<PartialSchedule> with(@Nullable StartDomains next, int[] postponed) {
        return Optional.ofNullable(next).map(left -> new PartialSchedule(shop, left, postponed));
    }
}
