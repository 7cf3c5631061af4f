package io.staffplan.solve.internal.portfolio;

import java.util.Arrays;

/** The free stretches of one lane, sorted. The last one never ends. */
final class Gaps {
    /** After this many gaps that are too short, a search skips to the last ones, which keeps it linear overall. */
    private static final int MOST_SCANNED = 64;

    private int[] from = new int[8];
    private int[] to = new int[8];
    private int count;
    private int idleBefore;

    Gaps() {
        clear();
    }

    void clear() {
        count = 1;
        from[0] = 0;
        to[0] = Integer.MAX_VALUE;
    }

    /** The first free stretch of this length from {@code ready} on. */
    int firstFit(int ready, int length) {
        int gap = firstEndingFrom(ready + length);
        int giveUp = gap + MOST_SCANNED;
        while (to[gap] - from[gap] < length) {
            gap = gap == giveUp ? Math.max(gap + 1, count - MOST_SCANNED) : gap + 1;
        }
        idleBefore = Math.max(0, ready - from[gap]);
        return Math.max(ready, from[gap]);
    }

    /** The free time that the last fit would cut off before it. */
    int idleBefore() {
        return idleBefore;
    }

    /** Returns {@code start} if the lane is free from then until {@code end}, and else the next minute worth trying. */
    int nextChance(int start, int end) {
        int gap = firstEndingFrom(end);
        return Math.max(start, from[gap]);
    }

    void take(int start, int end) {
        int gap = firstEndingFrom(end);
        if (from[gap] == start && to[gap] == end) {
            remove(gap);
        } else if (from[gap] == start) {
            from[gap] = end;
        } else if (to[gap] == end) {
            to[gap] = start;
        } else {
            insert(gap, from[gap], start);
            from[gap + 1] = end;
        }
    }

    void free(int start, int end) {
        int after = firstEndingFrom(end);
        boolean joinsBefore = after > 0 && to[after - 1] == start;
        if (from[after] == end) {
            from[after] = joinsBefore ? from[after - 1] : start;
            if (joinsBefore) {
                remove(after - 1);
            }
        } else if (joinsBefore) {
            to[after - 1] = end;
        } else {
            insert(after, start, end);
        }
    }

    private int firstEndingFrom(int minute) {
        int low = 0;
        int high = count - 1;
        while (high - low > 8) {
            int middle = (low + high) >>> 1;
            if (to[middle] >= minute) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        while (high > low && to[high - 1] >= minute) {
            high--;
        }
        return high;
    }

    private void insert(int gap, int start, int end) {
        if (count == from.length) {
            from = Arrays.copyOf(from, 2 * count);
            to = Arrays.copyOf(to, 2 * count);
        }
        System.arraycopy(from, gap, from, gap + 1, count - gap);
        System.arraycopy(to, gap, to, gap + 1, count - gap);
        from[gap] = start;
        to[gap] = end;
        count++;
    }

    private void remove(int gap) {
        count--;
        System.arraycopy(from, gap + 1, from, gap, count - gap);
        System.arraycopy(to, gap + 1, to, gap, count - gap);
    }
}
