package io.staffplan.solve.internal.dispatch;

import io.staffplan.solve.internal.Arc;
import io.staffplan.solve.internal.Instance;
import io.staffplan.solve.internal.Schedule;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/** A schedule that grows at its end: each task goes after what its person and its pool already hold. */
public final class Frontier {
    private final Instance instance;
    private final Schedule schedule;
    private final int[] end;
    private final Units[] people;
    private final Units[] pools;

    /** The units of a team or a pool, each known by when it is free. */
    private record Units(int count, PriorityQueue<Integer> busyUntil) {
        static Units[] of(int[] counts) {
            return IntStream.of(counts)
                    .mapToObj(count -> new Units(count, new PriorityQueue<>()))
                    .toArray(Units[]::new);
        }

        int firstFree() {
            return busyUntil.size() < count ? 0 : busyUntil.element();
        }

        void hold(int until) {
            if (busyUntil.size() == count) {
                busyUntil.remove();
            }
            busyUntil.add(until);
        }
    }

    Frontier(Instance instance) {
        this.instance = instance;
        schedule = new Schedule(new int[instance.taskCount], new int[instance.taskCount]);
        end = new int[instance.taskCount];
        people = Units.of(instance.capacity);
        pools = Units.of(instance.poolSize);
    }

    /** The same people in the same order, with needless waits taken out. No task starts later than it did. */
    public static Schedule shiftedLeft(Instance instance, Schedule schedule) {
        Frontier frontier = new Frontier(instance);
        for (int task : schedule.tasksByStart(instance)) {
            int option = schedule.option()[task];
            frontier.place(task, option, frontier.earliestStart(task, option, frontier.readyAt(task)));
        }
        return frontier.schedule;
    }

    /** When a task's release and its predecessors, which are all placed, let it start. */
    int readyAt(int task) {
        int ready = instance.release[task];
        for (Arc arc : instance.predecessors[task]) {
            ready = Math.max(ready, end[arc.task()] + arc.minLag());
        }
        return ready;
    }

    int earliestStart(int task, int option, int ready) {
        int person = instance.people[task][option];
        int pool = instance.pool[task];
        if (instance.work[task][option] == 0) {
            return ready;
        }
        int free = Math.max(people[person].firstFree(), pool == Instance.NONE ? 0 : pools[pool].firstFree());
        return instance.hours[person].nextWorking(Math.max(ready, free));
    }

    void place(int task, int option, int start) {
        schedule.option()[task] = option;
        schedule.start()[task] = start;
        end[task] = schedule.end(instance, task);
        if (instance.work[task][option] > 0) {
            people[instance.people[task][option]].hold(end[task]);
            if (instance.pool[task] != Instance.NONE) {
                pools[instance.pool[task]].hold(end[task]);
            }
        }
    }

    Schedule schedule() {
        return schedule;
    }
}
