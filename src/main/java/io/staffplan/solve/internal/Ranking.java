package io.staffplan.solve.internal;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** Sorts numbers by a key without boxing them. */
public final class Ranking {
    private Ranking() {}

    /** The numbers from 0 up to {@code count} by rising key, and by rising number where keys are equal. */
    public static int[] of(int count, IntUnaryOperator key) {
        long[] packed = new long[count];
        for (int number = 0; number < count; number++) {
            packed[number] = (long) key.applyAsInt(number) << 32 | number;
        }
        Arrays.sort(packed);
        int[] ranking = new int[count];
        for (int rank = 0; rank < count; rank++) {
            ranking[rank] = (int) packed[rank];
        }
        return ranking;
    }
}
