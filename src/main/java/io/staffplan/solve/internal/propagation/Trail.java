package io.staffplan.solve.internal.propagation;

import java.util.Arrays;

/** The changes to one array, so that they can be taken back. */
final class Trail {
    private int[] entries = new int[1024];
    private int size;

    int size() {
        return size;
    }

    void set(int[] values, int index, int value) {
        if (size == entries.length) {
            entries = Arrays.copyOf(entries, 2 * size);
        }
        entries[size++] = index;
        entries[size++] = values[index];
        values[index] = value;
    }

    void restore(int[] values, int earlierSize) {
        for (; size > earlierSize; size -= 2) {
            values[entries[size - 2]] = entries[size - 1];
        }
    }
}
