package io.staffplan.solve.internal.bound;

import io.staffplan.model.internal.WorkingTime;
import io.staffplan.solve.internal.Arc;
import io.staffplan.solve.internal.Instance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/** Bounds on the makespan from the work that some people, or a pool, cannot pass on to anybody else. */
final class LoadBound {
    private static final int MOST_GROUPS = 200;

    private final Instance in;
    private final int[] head;
    private final int[] leastWork;
    private final int[] tail;

    LoadBound(Instance in, int[] head, int[] leastWork) {
        this.in = in;
        this.head = head;
        this.leastWork = leastWork;
        tail = new int[in.taskCount];
        for (int task = in.taskCount - 1; task >= 0; task--) {
            tail[task] = in.waitAfter[task];
            for (Arc arc : in.successors[task]) {
                tail[task] = Math.min(
                        WorkingTime.NEVER,
                        Math.max(tail[task], arc.minLag() + leastWork[arc.task()] + tail[arc.task()]));
            }
        }
    }

    long makespan() {
        IdentityHashMap<int[], List<Integer>> byArray = new IdentityHashMap<>();
        IntStream.range(0, in.taskCount)
                .forEach(task -> byArray.computeIfAbsent(in.people[task], people -> new ArrayList<>())
                        .add(task));
        Map<BitSet, List<Integer>> byGroup = new HashMap<>();
        byArray.forEach((people, tasks) -> byGroup.computeIfAbsent(setOf(people), group -> new ArrayList<>())
                .addAll(tasks));

        long bound = ofGroup(
                setOf(IntStream.range(0, in.personCount).toArray()),
                IntStream.range(0, in.taskCount).boxed().toList());
        for (Map.Entry<BitSet, List<Integer>> entry : byGroup.entrySet()) {
            BitSet group = entry.getKey();
            if (group.cardinality() == 1 && in.capacity[group.nextSetBit(0)] == 1) {
                bound = Math.max(bound, preemptive(entry.getValue()));
            }
            bound = Math.max(
                    bound,
                    ofGroup(group, byGroup.size() > MOST_GROUPS ? entry.getValue() : confinedTo(group, byGroup)));
        }
        for (int pool = 0; pool < in.poolSize.length; pool++) {
            int own = pool;
            long work = IntStream.range(0, in.taskCount)
                    .filter(task -> in.pool[task] == own)
                    .mapToLong(task -> leastWork[task])
                    .sum();
            bound = Math.max(bound, (work + in.poolSize[pool] - 1) / in.poolSize[pool]);
        }
        return bound;
    }

    private static BitSet setOf(int[] people) {
        BitSet set = new BitSet();
        Arrays.stream(people).forEach(set::set);
        return set;
    }

    private static List<Integer> confinedTo(BitSet group, Map<BitSet, List<Integer>> byGroup) {
        return byGroup.entrySet().stream()
                .filter(entry -> entry.getKey().stream().allMatch(group::get))
                .flatMap(entry -> entry.getValue().stream())
                .toList();
    }

    /** The first minute by which a group can have worked off tasks that only it can do, plus the least of their tails. */
    private long ofGroup(BitSet group, List<Integer> tasks) {
        long work = tasks.stream().mapToLong(task -> leastWork[task]).sum();
        int from = tasks.stream().mapToInt(task -> head[task]).min().orElseThrow();
        int low = from;
        int step = 1;
        while (low + step < WorkingTime.NEVER && supply(group, from, low + step) < work) {
            low += step;
            step *= 2;
        }
        for (; step > 0; step /= 2) {
            low += low + step < WorkingTime.NEVER && supply(group, from, low + step) < work ? step : 0;
        }
        return (work == 0 ? low : low + 1L)
                + tasks.stream().mapToInt(task -> tail[task]).min().orElseThrow();
    }

    private long supply(BitSet group, int from, int until) {
        return group.stream()
                .mapToLong(person -> (long) in.capacity[person] * in.hours[person].workBetween(from, until))
                .sum();
    }

    /** One person's tasks by the longest tail, interrupted at will: Jackson's preemptive schedule (Carlier, 1982). */
    private long preemptive(List<Integer> tasks) {
        List<Integer> byHead = tasks.stream()
                .filter(task -> leastWork[task] > 0)
                .sorted(Comparator.comparingInt(task -> head[task]))
                .toList();
        PriorityQueue<int[]> open = new PriorityQueue<>(Comparator.comparingInt(tailAndWork -> -tailAndWork[0]));
        long now = 0;
        long bound = 0;
        for (int next = 0; next < byHead.size() || !open.isEmpty(); ) {
            long arrival = next < byHead.size() ? head[byHead.get(next)] : Long.MAX_VALUE;
            if (open.isEmpty() || arrival <= now) {
                now = Math.max(now, arrival);
                open.add(new int[] {tail[byHead.get(next)], leastWork[byHead.get(next)]});
                next++;
                continue;
            }
            int[] urgent = open.element();
            int worked = (int) Math.min(urgent[1], arrival - now);
            now += worked;
            urgent[1] -= worked;
            if (urgent[1] == 0) {
                bound = Math.max(bound, now + open.remove()[0]);
            }
        }
        return bound;
    }
}
