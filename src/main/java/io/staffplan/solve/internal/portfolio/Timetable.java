package io.staffplan.solve.internal.portfolio;

import io.staffplan.solve.internal.Schedule;

/** Where each task lies: its option, lanes and minutes. A task without work, or one that never ends, has no lane. */
final class Timetable {
    final int[] option;
    final int[] lane;
    final int[] poolLane;
    final int[] start;
    final int[] end;

    Timetable(int taskCount) {
        option = new int[taskCount];
        lane = new int[taskCount];
        poolLane = new int[taskCount];
        start = new int[taskCount];
        end = new int[taskCount];
    }

    void copyFrom(Timetable other) {
        copyFrom(other, 0, option.length);
    }

    void copyFrom(Timetable other, int from, int to) {
        System.arraycopy(other.option, from, option, from, to - from);
        System.arraycopy(other.lane, from, lane, from, to - from);
        System.arraycopy(other.poolLane, from, poolLane, from, to - from);
        System.arraycopy(other.start, from, start, from, to - from);
        System.arraycopy(other.end, from, end, from, to - from);
    }

    Timetable copy() {
        Timetable copy = new Timetable(option.length);
        copy.copyFrom(this);
        return copy;
    }

    /** A view, not a copy. */
    Schedule schedule() {
        return new Schedule(option, start);
    }
}
