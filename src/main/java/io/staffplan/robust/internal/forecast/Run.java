package io.staffplan.robust.internal.forecast;

import io.staffplan.model.internal.WorkingTime;
import io.staffplan.solve.internal.Arc;
import io.staffplan.solve.internal.Instance;
import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** One future, event by event. Its arrays are used again for the next, so it is not thread-safe. */
final class Run {
    /** How long it takes to find a stand-in for somebody who has left, in elapsed minutes. */
    private static final int HAND_OVER = 3 * 24 * 60;

    /** Arrivals stop at this many tasks beyond the running projects', which bounds the time of a run. */
    private static final int MOST_ARRIVING_TASKS = 20_000;

    // The kinds of event, in the order in which they happen at one minute: people choose only once all is known.
    private static final int END = 0;
    private static final int ARRIVAL = 1;
    private static final int READY = 2;
    private static final int TURN = 3;
    private static final int OVERDUE = 4;
    private static final int CHOICE = 5;

    private static final int SUBJECT_BITS = 27;

    private final Futures futures;
    private final Instance instance;
    private final Jobs jobs;
    private final Queues queues;
    private final MinHeap events = new MinHeap();

    /** The people who choose at this very minute. Most choices are such, and a bit is cheaper than an event. */
    private final BitSet choosing = new BitSet();

    private final MinHeap[] poolFree;
    private final int[] busy;
    private final boolean[] willChoose;
    private final int[] ends;
    private SplittableRandom random = new SplittableRandom(0);
    private int now;
    private int runningSlots;
    private int unfinished;

    Run(Futures futures) {
        this.futures = futures;
        instance = futures.instance;
        jobs = new Jobs(instance);
        queues = new Queues(futures, jobs);
        poolFree = MinHeap.array(instance.poolSize.length);
        busy = new int[instance.personCount];
        willChoose = new boolean[instance.personCount];
        ends = new int[futures.routes.length];
    }

    /** The end of each project of the problem, in an array that the next run overwrites. */
    int[] play(SplittableRandom chance) {
        random = chance;
        reset();
        while (unfinished > 0) {
            if (!choosing.isEmpty() && (events.isEmpty() || events.firstKey() > now)) {
                choose(choosing.nextSetBit(0));
                continue;
            }
            now = events.firstKey();
            int event = events.removeFirst();
            int subject = event & ((1 << SUBJECT_BITS) - 1);
            switch (event >> SUBJECT_BITS) {
                case END -> end(subject);
                case ARRIVAL -> arrive();
                case READY -> offer(subject);
                case TURN -> wake(subject);
                case OVERDUE -> share(subject);
                case CHOICE -> choosing.set(subject);
                default -> throw new IllegalStateException("Unknown event " + event);
            }
        }
        return ends;
    }

    private void reset() {
        now = 0;
        jobs.size = 0;
        events.clear();
        choosing.clear();
        Stream.of(poolFree).forEach(MinHeap::clear);
        Arrays.fill(busy, 0);
        Arrays.fill(willChoose, false);
        Arrays.fill(ends, 0);
        for (int project = 0; project < ends.length; project++) {
            begin(Futures.draw(futures.routes[project], random), project);
        }
        runningSlots = jobs.size;
        unfinished = jobs.size;
        queues.reset();
        awaitArrival();
    }

    private void begin(int variant, int project) {
        int first = jobs.size;
        if (variant != Instance.NONE) {
            jobs.add(variant, project, now);
        }
        for (int slot = first; slot < jobs.size; slot++) {
            if (jobs.waitingFor[slot] == 0) {
                schedule(jobs.readyAt[slot], READY, slot);
            }
        }
    }

    private void arrive() {
        begin(Futures.draw(futures.arrivals, random), Instance.NONE);
        awaitArrival();
    }

    private void awaitArrival() {
        double next = now + Math.rint(random.nextExponential() / Futures.totalWeight(futures.arrivals));
        if (next < futures.lastArrival && jobs.size - runningSlots < MOST_ARRIVING_TASKS) {
            schedule((int) next, ARRIVAL, 0);
        }
    }

    private void offer(int slot) {
        int task = jobs.task[slot];
        int owner = queues.ownerOf(slot);
        if (instance.work[task][0] == 0) {
            // It holds nobody, and so waits for nobody.
            start(
                    slot,
                    owner == Instance.NONE
                            ? instance.crews.witness()[instance.crews.of()[task]]
                            : owner);
            return;
        } else if (owner == Instance.NONE) {
            share(slot);
            return;
        }
        queues.offerTo(owner, slot);
        wake(owner);
        if (futures.plannedPerson[task] != Instance.NONE && futures.plannedStart[task] > now) {
            schedule(futures.plannedStart[task], TURN, owner);
        }
        if (instance.people[task].length > 1) {
            // Its person has the first choice, for the minute in which it is due.
            int due = queues.isBehind(owner, now) ? now : Math.max(now, futures.plannedStart[task]);
            schedule(due + 1, OVERDUE, slot);
        }
    }

    private void share(int slot) {
        if (jobs.doneBy[slot] == Instance.NONE) {
            queues.offerToGroup(slot);
            for (int person : instance.people[jobs.task[slot]]) {
                wake(person);
            }
        }
    }

    private void wake(int person) {
        if (!willChoose[person] && busy[person] < instance.capacity[person]) {
            willChoose[person] = true;
            int back = instance.hours[person].nextWorking(now);
            if (back == now) {
                choosing.set(person);
                return;
            }
            // Those who have left choose late, and so stand for whoever takes over what nobody else does.
            schedule(back < WorkingTime.NEVER ? back : now + HAND_OVER, CHOICE, person);
        }
    }

    private void choose(int person) {
        willChoose[person] = false;
        choosing.clear(person);
        while (busy[person] < instance.capacity[person]) {
            int slot = queues.next(person, now);
            if (slot == Instance.NONE) {
                return;
            }
            start(slot, person);
        }
    }

    private void start(int slot, int person) {
        int task = jobs.task[slot];
        int estimate = instance.work[task][instance.optionOf(task, person)];
        int work = (int) Math.min(WorkingTime.NEVER, Math.round(estimate * futures.ratio[task].draw(random)));
        MinHeap members = instance.pool[task] == Instance.NONE || work == 0 ? null : poolFree[instance.pool[task]];
        int from = now;
        if (members != null && members.size() == instance.poolSize[instance.pool[task]]) {
            from = Math.max(now, members.firstKey());
            members.removeFirst();
        }
        int end = instance.hours[person].endOf(from, work);
        if (end >= WorkingTime.NEVER) {
            // The person leaves first, and somebody takes over at the pace of an office.
            end = (int) Math.min(WorkingTime.NEVER, from + Futures.ELAPSED_PER_WORKED * work);
        }
        if (members != null) {
            members.add(end, 0);
        }
        jobs.doneBy[slot] = person;
        busy[person]++;
        schedule(end, END, slot);
    }

    private void end(int slot) {
        int task = jobs.task[slot];
        busy[jobs.doneBy[slot]]--;
        wake(jobs.doneBy[slot]);
        for (Arc arc : instance.successors[task]) {
            int next = jobs.sibling(slot, arc.task());
            jobs.readyAt[next] = Math.max(jobs.readyAt[next], now + arc.minLag());
            jobs.waitingFor[next]--;
            if (jobs.waitingFor[next] == 0 && jobs.readyAt[next] == now) {
                offer(next);
            } else if (jobs.waitingFor[next] == 0) {
                schedule(jobs.readyAt[next], READY, next);
            }
        }
        if (slot < runningSlots) {
            unfinished--;
            ends[jobs.project[slot]] = Math.max(ends[jobs.project[slot]], now + instance.waitAfter[task]);
        }
    }

    private void schedule(int minute, int kind, int subject) {
        events.add(Math.min(minute, WorkingTime.NEVER), kind << SUBJECT_BITS | subject);
    }
}
