package io.staffplan.robust.internal.forecast;

import java.util.Arrays;
import java.util.stream.Stream;

/** A priority queue of numbers from 0, by a key and then by number, that allocates only to grow. */
final class MinHeap {
    private long[] entries = new long[8];
    private int size;

    static MinHeap[] array(int count) {
        return Stream.generate(MinHeap::new).limit(count).toArray(MinHeap[]::new);
    }

    boolean isEmpty() {
        return size == 0;
    }

    int size() {
        return size;
    }

    void clear() {
        size = 0;
    }

    int firstKey() {
        return (int) (entries[0] >> 32);
    }

    int first() {
        return (int) entries[0];
    }

    void add(int key, int number) {
        if (size == entries.length) {
            entries = Arrays.copyOf(entries, 2 * size);
        }
        long entry = (long) key << 32 | number;
        rise(size++, entry);
    }

    /** The hole sinks to a leaf first, which spares a comparison at each level that the processor cannot predict. */
    int removeFirst() {
        int first = first();
        long last = entries[--size];
        int at = 0;
        for (int child = 1; child < size; child = 2 * at + 1) {
            // Keys differ by less than 2^31, so the sign of the difference tells the lesser child.
            child += child + 1 < size ? (int) ((entries[child + 1] - entries[child]) >>> 63) : 0;
            entries[at] = entries[child];
            at = child;
        }
        rise(at, last);
        return first;
    }

    private void rise(int hole, long entry) {
        int at = hole;
        for (; at > 0 && entries[(at - 1) >> 1] > entry; at = (at - 1) >> 1) {
            entries[at] = entries[(at - 1) >> 1];
        }
        entries[at] = entry;
    }
}
