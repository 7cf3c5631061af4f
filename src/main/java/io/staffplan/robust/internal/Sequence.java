package io.staffplan.robust.internal;

import io.staffplan.model.internal.WorkingTime;
import io.staffplan.solve.internal.Arc;
import io.staffplan.solve.internal.Instance;
import java.util.Arrays;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/**
 * A plan without its times: who does what, and what comes after what. It is a partial order schedule in the sense of
 * Policella, Smith, Cesta and Oddi (2004): any times that keep its arcs also keep every capacity.
 */
public final class Sequence {
    /** The maximum lag that is to hold between two tasks, given the one that the problem states. */
    public interface MaxLags {
        int between(int from, int to, int stated);
    }

    public final Instance instance;
    public final int count;

    /** All tasks, each after everything in its {@link #before}. */
    public final int[] order;

    public final int[] person;
    public final int[] member;
    public final int[] work;
    public final WorkingTime[] hours;

    /** For each task its predecessors, then the tasks that it follows at its person and in its pool. */
    public final Arc[][] before;

    public final Arc[][] after;

    /**
     * Chains the tasks in the given order, each to the lanes that are free first.
     *
     * @param wanted the people, the pool members to keep where they are free, and the starts not to go below
     * @param lags the maximum lags to keep
     */
    public Sequence(Placement wanted, int[] order, MaxLags lags) {
        this(wanted, order, lags, wanted.instance().poolSize);
    }

    private Sequence(Placement wanted, int[] order, MaxLags lags, int[] poolSizes) {
        instance = wanted.instance();
        count = instance.taskCount;
        this.order = order;
        person = wanted.person();
        member = new int[count];
        work = IntStream.range(0, count).map(wanted::work).toArray();
        hours = IntStream.range(0, count).mapToObj(wanted::hours).toArray(WorkingTime[]::new);
        before = new Arc[count][];
        after = new Arc[count][];
        for (int number = 0; number < count; number++) {
            int task = number;
            before[task] =
                    withMaxLags(instance.predecessors[task], arc -> lags.between(arc.task(), task, arc.maxLag()));
            after[task] = withMaxLags(instance.successors[task], arc -> lags.between(task, arc.task(), arc.maxLag()));
        }
        chain(wanted, poolSizes);
    }

    /** The sequence of a valid placement. A maximum lag that it breaks is widened to what it takes. */
    public static Sequence of(Placement valid) {
        return new Sequence(
                valid,
                valid.tasksByStart(),
                (from, to, stated) -> Math.max(stated, valid.start()[to] - valid.end()[from]));
    }

    /** The sequence of a placement that was made without regard to pools. */
    public static Sequence withoutPools(Placement placement) {
        return new Sequence(placement, placement.tasksByStart(), (from, to, stated) -> stated, new int[0]);
    }

    public int startOf(int task, int ready) {
        return hours[task].startOf(ready, work[task]);
    }

    public int endOf(int task, int start) {
        return hours[task].endOf(start, work[task]);
    }

    /** The last minute, up to the given one, in which a task can start. */
    public int startBy(int task, int minute) {
        return work[task] == 0 ? minute : hours[task].latestStart(minute + 1, 1);
    }

    public Placement at(int[] start) {
        int[] end =
                IntStream.range(0, count).map(task -> endOf(task, start[task])).toArray();
        return new Placement(instance, person, member, start, end);
    }

    private void chain(Placement wanted, int[] poolSizes) {
        Lanes[] people = Lanes.of(instance.capacity);
        Lanes[] pools = Lanes.of(poolSizes);
        int[] end = new int[count];
        for (int task : order) {
            int ready = wanted.start()[task];
            for (Arc arc : before[task]) {
                ready = Math.max(ready, end[arc.task()] + arc.minLag());
            }
            Lanes pool = instance.pool[task] == Instance.NONE || pools.length == 0 ? null : pools[instance.pool[task]];
            member[task] = pool == null ? Instance.NONE : pool.preferring(wanted.member()[task], Integer.MAX_VALUE);
            end[task] = Math.min(ready, WorkingTime.NEVER);
            if (work[task] == 0) {
                continue;
            }
            Lanes own = people[person[task]];
            int lane = own.firstFree();
            ready = startOf(task, Math.max(ready, own.freeFrom(lane)));
            if (pool != null) {
                member[task] = pool.preferring(wanted.member()[task], ready);
                ready = Math.max(ready, pool.freeFrom(member[task]));
            }
            end[task] = endOf(task, ready);
            follow(task, own.take(lane, task, end[task]));
            if (pool != null) {
                follow(task, pool.take(member[task], task, end[task]));
            }
        }
    }

    private void follow(int task, int earlier) {
        if (earlier != Instance.NONE) {
            before[task] = with(before[task], earlier);
            after[earlier] = with(after[earlier], task);
        }
    }

    private static Arc[] with(Arc[] arcs, int task) {
        Arc[] longer = Arrays.copyOf(arcs, arcs.length + 1);
        longer[arcs.length] = new Arc(task, 0, WorkingTime.NEVER);
        return longer;
    }

    private static Arc[] withMaxLags(Arc[] arcs, ToIntFunction<Arc> maxLag) {
        Arc[] changed = arcs.clone();
        Arrays.setAll(
                changed,
                at -> arcs[at].hasMaxLag()
                        ? new Arc(arcs[at].task(), arcs[at].minLag(), maxLag.applyAsInt(arcs[at]))
                        : arcs[at]);
        return changed;
    }
}
