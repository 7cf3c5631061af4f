package io.staffplan.model.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** Working periods up to a horizon, indexed so that both directions of lookup take constant time. Immutable. */
final class PeriodTable {
    private static final int BUCKET_BITS = 8;

    final int horizon;
    final int totalWork;

    // One entry for each period, and a sentinel that opens at the horizon.
    private final int[] starts;
    private final int[] ends;
    private final int[] workBefore;

    // For each bucket of minutes, and of working minutes, the first period that is not over when the bucket begins.
    private final int[] periodByMinute;
    private final int[] periodByWork;

    PeriodTable(List<WorkPattern.Period> periods, int horizon) {
        this.horizon = horizon;
        int count = periods.size();
        starts = new int[count + 1];
        ends = new int[count + 1];
        workBefore = new int[count + 1];
        for (int period = 0; period < count; period++) {
            starts[period] = periods.get(period).start();
            ends[period] = periods.get(period).end();
            workBefore[period + 1] = workBefore[period] + ends[period] - starts[period];
        }
        starts[count] = horizon;
        ends[count] = Integer.MAX_VALUE;
        totalWork = workBefore[count];
        periodByMinute = index(horizon, period -> ends[period]);
        periodByWork = index(totalWork, period -> period < count ? workBefore[period + 1] : Integer.MAX_VALUE);
    }

    /** The working minutes before a minute from 0 to the horizon. */
    int workedUntil(int minute) {
        int period = periodByMinute[minute >> BUCKET_BITS];
        // The usual step is taken without a branch, which the processor could not predict.
        period += (ends[period] - minute - 1) >>> 31;
        while (ends[period] <= minute) {
            period++;
        }
        int into = minute - starts[period];
        return workBefore[period] + (into & ~(into >> 31));
    }

    /** When the working minute with this number, from 0 and below the total, begins. */
    int minuteOf(int worked) {
        int period = periodByWork[worked >> BUCKET_BITS];
        period += (workBefore[period + 1] - worked - 1) >>> 31;
        while (workBefore[period + 1] <= worked) {
            period++;
        }
        return starts[period] + worked - workBefore[period];
    }

    /** The end of the period that holds a working minute. */
    int endOfPeriodAt(int minute) {
        int found = Arrays.binarySearch(ends, minute + 1);
        return ends[found >= 0 ? found : -found - 1];
    }

    private static int[] index(int limit, IntUnaryOperator endOfPeriod) {
        int[] index = new int[(limit >> BUCKET_BITS) + 1];
        int period = 0;
        for (int bucket = 0; bucket < index.length; bucket++) {
            while (endOfPeriod.applyAsInt(period) <= bucket << BUCKET_BITS) {
                period++;
            }
            index[bucket] = period;
        }
        return index;
    }
}
