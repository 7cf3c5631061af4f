package io.staffplan.model.internal;

import java.util.function.IntFunction;

/**
 * One person's working time as a prefix sum, in minutes from the problem's start. Lookups take constant time.
 *
 * <p>The table behind it grows on demand, so no caller has to guess a horizon. Threads may race to grow it: each table
 * is immutable, and a longer one agrees with a shorter one.
 */
public final class WorkingTime {
    /** Later than any real minute, yet three of them can be added without overflow. */
    public static final int NEVER = 1 << 29;

    private static final int FIRST_HORIZON = 128 * 24 * 60;
    private static final int LAST_HORIZON = Timeline.HORIZON_DAYS * 24 * 60;

    private final boolean roundTheClock;
    private final IntFunction<PeriodTable> tableUpTo;
    private PeriodTable table;

    private WorkingTime(boolean roundTheClock, IntFunction<PeriodTable> tableUpTo) {
        this.roundTheClock = roundTheClock;
        this.tableUpTo = tableUpTo;
        table = tableUpTo.apply(roundTheClock ? 0 : FIRST_HORIZON);
    }

    static WorkingTime of(WorkPattern pattern, Timeline timeline) {
        return new WorkingTime(
                pattern.isRoundTheClock(), until -> new PeriodTable(pattern.periods(timeline, until), until));
    }

    /** Whether every minute is a working minute. */
    public boolean isRoundTheClock() {
        return roundTheClock;
    }

    /** The working minutes between the start and the given minute. */
    public int workedUntil(int minute) {
        if (roundTheClock || minute <= 0) {
            return Math.max(0, minute);
        }
        PeriodTable known = table;
        while (minute > known.horizon && known.horizon < LAST_HORIZON) {
            known = grow(known);
        }
        return known.workedUntil(Math.min(minute, known.horizon));
    }

    /** When the working minute with this number, from 0, begins; {@link #NEVER} if the person never works that much. */
    public int minuteOf(int worked) {
        if (roundTheClock) {
            return Math.min(worked, NEVER);
        }
        PeriodTable known = table;
        while (worked >= known.totalWork) {
            if (known.horizon >= LAST_HORIZON) {
                return NEVER;
            }
            known = grow(known);
        }
        return known.minuteOf(worked);
    }

    /** The first minute by which this much, at least 1, has been worked; or {@link #NEVER}. */
    public int whenWorked(int worked) {
        return Math.min(NEVER, minuteOf(worked - 1) + 1);
    }

    public int workBetween(int from, int to) {
        return workedUntil(to) - workedUntil(from);
    }

    /** The first working minute from the given one on, or {@link #NEVER}. */
    public int nextWorking(int minute) {
        return minuteOf(workedUntil(minute));
    }

    /** The end of the unbroken working time around a working minute. It may be reported early, never late. */
    public int nextBreak(int workingMinute) {
        if (roundTheClock) {
            return NEVER;
        }
        PeriodTable known = table;
        while (workingMinute >= known.horizon && known.horizon < LAST_HORIZON) {
            known = grow(known);
        }
        return Math.min(known.horizon, known.endOfPeriodAt(workingMinute));
    }

    /** The start of work that is ready at the given minute. No work needs no working time. */
    public int startOf(int ready, int work) {
        return work == 0 ? ready : nextWorking(ready);
    }

    /** The end of work that is ready at the given minute, or {@link #NEVER}. */
    public int endOf(int ready, int work) {
        return work == 0 ? ready : whenWorked(workedUntil(ready) + work);
    }

    /** The latest start from which the work is done by the given minute; negative if there is none. */
    public int latestStart(int endBy, int work) {
        if (work == 0) {
            return endBy;
        }
        int before = workedUntil(endBy) - work;
        return before < 0 ? -1 : minuteOf(before);
    }

    /** The earliest start from which the work ends at the given minute or later. */
    public int earliestStartEndingFrom(int minute, int work) {
        return work == 0 ? minute : minuteOf(Math.max(0, workedUntil(minute - 1) + 1 - work));
    }

    private PeriodTable grow(PeriodTable known) {
        PeriodTable longer = tableUpTo.apply(Math.min(LAST_HORIZON, 2 * known.horizon));
        table = longer;
        return longer;
    }
}
