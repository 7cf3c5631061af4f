package io.staffplan.solve.internal.propagation;

/** The constraint {@code from + gap <= to} on two variables. A negative gap makes it a maximum lag. */
public record Lag(int from, int gap, int to) {
    public boolean holdsAt(int[] times) {
        return times[from] + gap <= times[to];
    }
}
