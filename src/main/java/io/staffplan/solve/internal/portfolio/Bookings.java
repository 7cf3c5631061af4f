package io.staffplan.solve.internal.portfolio;

import static io.staffplan.model.internal.WorkingTime.NEVER;
import static io.staffplan.solve.internal.Instance.NONE;

import io.staffplan.model.internal.WorkingTime;
import io.staffplan.solve.internal.Instance;
import java.util.stream.Stream;

/**
 * The free time of all lanes. A person's gaps are kept in their own working minutes, so that finding room for a task
 * needs no calendar; a pool member's are in elapsed minutes.
 */
final class Bookings {
    // The result of the last call to find.
    int lane;
    int poolLane;
    int start;
    int end;
    int idleBefore;

    private final Layout layout;
    private final Instance in;
    private final Gaps[] gaps;

    Bookings(Layout layout) {
        this.layout = layout;
        in = layout.instance;
        gaps = Stream.generate(Gaps::new).limit(layout.laneCount).toArray(Gaps[]::new);
    }

    void clear() {
        for (Gaps own : gaps) {
            own.clear();
        }
    }

    /** Finds the first room for a task with one of its people, from {@code ready} on. */
    void find(int task, int option, int ready) {
        int person = in.people[task][option];
        int work = in.work[task][option];
        lane = NONE;
        poolLane = NONE;
        start = ready;
        end = ready;
        idleBefore = 0;
        int from = ready;
        while (work > 0) {
            findLane(person, work, from);
            if (end >= NEVER) {
                start = NEVER;
                lane = NONE;
                poolLane = NONE;
                return;
            }
            from = in.pool[task] == NONE ? start : findPoolLane(layout.poolHolder(task));
            if (from == start) {
                return;
            }
        }
    }

    void take(Timetable table, int task) {
        if (table.lane[task] != NONE) {
            int worked = in.hours[in.people[task][table.option[task]]].workedUntil(table.start[task]);
            gaps[table.lane[task]].take(worked, worked + in.work[task][table.option[task]]);
        }
        if (table.poolLane[task] != NONE) {
            gaps[table.poolLane[task]].take(table.start[task], table.end[task]);
        }
    }

    void free(Timetable table, int task) {
        if (table.lane[task] != NONE) {
            int worked = in.hours[in.people[task][table.option[task]]].workedUntil(table.start[task]);
            gaps[table.lane[task]].free(worked, worked + in.work[task][table.option[task]]);
        }
        if (table.poolLane[task] != NONE) {
            gaps[table.poolLane[task]].free(table.start[task], table.end[task]);
        }
    }

    private void findLane(int person, int work, int from) {
        WorkingTime hours = in.hours[person];
        int ready = hours.workedUntil(from);
        int first = Integer.MAX_VALUE;
        for (int each = layout.firstLane[person]; each < layout.firstLane[person + 1]; each++) {
            int fit = gaps[each].firstFit(ready, work);
            if (fit < first || (fit == first && gaps[each].idleBefore() < idleBefore)) {
                first = fit;
                lane = each;
                idleBefore = gaps[each].idleBefore();
            }
        }
        start = hours.minuteOf(first);
        end = hours.whenWorked(first + work);
    }

    /** Returns {@link #start} if a member is free throughout, and else the next minute worth trying. */
    private int findPoolLane(int holder) {
        int next = Integer.MAX_VALUE;
        for (int member = layout.firstLane[holder]; member < layout.firstLane[holder + 1] && next > start; member++) {
            next = Math.min(next, gaps[member].nextChance(start, end));
            poolLane = member;
        }
        return next;
    }
}
