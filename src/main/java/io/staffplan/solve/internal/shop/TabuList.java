package io.staffplan.solve.internal.shop;

import java.util.Arrays;
import java.util.stream.Stream;

/**
 * For how long one task may not come before another, and a task may not return to a machine. Pairs are told apart by the
 * first task and the second one's job, which keeps the table small enough for the processor's cache.
 */
final class TabuList {
    private static final int MOST_COLUMNS = 256;

    private final int[] column;
    private final int columns;
    private final long[] orderUntil;
    private final long[][] optionUntil;
    private long now;

    TabuList(Shop shop) {
        columns = Math.min(shop.jobCount, MOST_COLUMNS);
        column = Arrays.stream(shop.job).map(job -> job % columns).toArray();
        orderUntil = new long[shop.none * columns];
        optionUntil = Stream.of(shop.machines)
                .map(options -> new long[options.length])
                .toArray(long[][]::new);
    }

    void advance() {
        now++;
    }

    void forget() {
        now += 1 << 20;
    }

    void forbidOrder(int first, int second, int moves) {
        orderUntil[first * columns + column[second]] = now + moves;
    }

    boolean forbidsOrder(int first, int second) {
        return orderUntil[first * columns + column[second]] > now;
    }

    void forbidOption(int task, int option, int moves) {
        optionUntil[task][option] = now + moves;
    }

    boolean forbidsOption(int task, int option) {
        return optionUntil[task][option] > now;
    }
}
