package io.staffplan.robust.internal.forecast;

import io.staffplan.solve.internal.Instance;
import java.util.stream.Stream;

/**
 * Who takes which ready task next. It stands in for the planner, who is too slow to ask in every run.
 *
 * <p>People do their planned tasks in the planned order until they fall behind, when the planner would step in. A task
 * that is overdue, or that the plan does not have, goes to anybody who can do it. Among ready tasks, the first by
 * {@link Urgency} wins, though a slow stand-in prefers work at their own speed.
 */
final class Queues {
    private final Futures futures;
    private final Instance instance;
    private final Jobs jobs;
    private final MinHeap[] ofPerson;
    private final MinHeap[] ofGroup;

    /** For each person, their planned tasks that have not started, whether ready or not. */
    private final MinHeap[] planned;

    private final MinHeap passedOver = new MinHeap();

    Queues(Futures futures, Jobs jobs) {
        this.futures = futures;
        this.jobs = jobs;
        instance = futures.instance;
        ofPerson = MinHeap.array(instance.personCount);
        planned = MinHeap.array(instance.personCount);
        ofGroup = MinHeap.array(futures.groupMembers.length);
    }

    /** Starts a run on the slots that there are. */
    void reset() {
        Stream.of(ofPerson, ofGroup, planned).flatMap(Stream::of).forEach(MinHeap::clear);
        for (int slot = 0; slot < jobs.size; slot++) {
            int task = jobs.task[slot];
            if (futures.plannedPerson[task] != Instance.NONE && instance.tasks[task].progress() == null) {
                planned[futures.plannedPerson[task]].add(futures.plannedStart[task], slot);
            }
        }
    }

    /** Whom a task waits for: whoever began its crew's work, else its planned person, else {@link Instance#NONE}. */
    int ownerOf(int slot) {
        int task = jobs.task[slot];
        int mate = jobs.personOf(slot, instance.crews.of()[task]);
        return mate != Instance.NONE ? mate : futures.plannedPerson[task];
    }

    void offerTo(int person, int slot) {
        ofPerson[person].add(turnOf(slot), slot);
    }

    void offerToGroup(int slot) {
        ofGroup[futures.group[jobs.task[slot]]].add(rankOf(slot), slot);
    }

    /** Whether a planned task of theirs should have started, and has not. */
    boolean isBehind(int person, int now) {
        dropStarted(planned[person]);
        return !planned[person].isEmpty() && planned[person].firstKey() < now;
    }

    /** The slot that a free person starts now, or {@link Instance#NONE}. */
    int next(int person, int now) {
        int best = firstFor(person, ofPerson[person]);
        if (best != Instance.NONE && turnOf(best) > now && mustKeepTurn(person, best, now)) {
            best = Instance.NONE;
        }
        int bestRank = best == Instance.NONE ? Integer.MAX_VALUE : rankOf(best);
        for (int at = 0; at < futures.groupsOf[person].length; at++) {
            MinHeap queue = ofGroup[futures.groupsOf[person][at]];
            int handicap = futures.handicap[person][at];
            int slot = queue.isEmpty() || queue.firstKey() + handicap >= bestRank
                    ? Instance.NONE
                    : firstFor(person, queue);
            if (slot != Instance.NONE && rankOf(slot) + handicap < bestRank) {
                best = slot;
                bestRank = rankOf(slot) + handicap;
            }
        }
        return best;
    }

    private boolean mustKeepTurn(int person, int slot, int now) {
        int task = jobs.task[slot];
        if (futures.plannedPerson[task] == Instance.NONE || isBehind(person, now)) {
            return false;
        }
        return instance.pool[task] != Instance.NONE || (!planned[person].isEmpty() && planned[person].first() != slot);
    }

    private int rankOf(int slot) {
        int task = jobs.task[slot];
        return instance.tasks[task].progress() == null
                ? turnOf(slot) - futures.urgency.headStart[instance.project[task]]
                : Integer.MIN_VALUE;
    }

    private int turnOf(int slot) {
        int task = jobs.task[slot];
        if (futures.plannedPerson[task] != Instance.NONE) {
            return instance.tasks[task].progress() == null ? futures.plannedStart[task] : -1;
        }
        return jobs.project[slot] == Instance.NONE
                ? jobs.arrivedAt[slot] + futures.urgency.needed[task]
                : jobs.readyAt[slot];
    }

    private int firstFor(int person, MinHeap queue) {
        dropStarted(queue);
        while (!queue.isEmpty() && !mayTake(person, queue.first())) {
            passedOver.add(queue.firstKey(), queue.removeFirst());
            dropStarted(queue);
        }
        int found = queue.isEmpty() ? Instance.NONE : queue.first();
        while (!passedOver.isEmpty()) {
            queue.add(passedOver.firstKey(), passedOver.removeFirst());
        }
        return found;
    }

    /** A task may stand in two queues, so it leaves a queue only when it is met there. */
    private void dropStarted(MinHeap queue) {
        while (!queue.isEmpty() && jobs.doneBy[queue.first()] != Instance.NONE) {
            queue.removeFirst();
        }
    }

    private boolean mayTake(int person, int slot) {
        int task = jobs.task[slot];
        if (!instance.crews.isBound(task)) {
            return true;
        }
        int crew = instance.crews.of()[task];
        int mate = jobs.personOf(slot, crew);
        if (mate != Instance.NONE) {
            return mate == person;
        }
        int[] rivals = instance.crews.rivals()[crew];
        if (instance.people[task].length <= rivals.length) {
            // Its rivals may have taken everybody, and a run must not get stuck.
            return futures.plannedPerson[task] == Instance.NONE || futures.plannedPerson[task] == person;
        }
        for (int rival : rivals) {
            if (jobs.personOf(slot, rival) == person) {
                return false;
            }
        }
        return true;
    }
}
