package io.staffplan.solve.internal.tabu;

import io.staffplan.solve.internal.graph.Move;

/** What a past move forbids. */
enum Criterion {
    /** Reversing the same two tasks again. */
    MOVE(32),
    /** Any move with the second of its two tasks. */
    TASK(25);

    /** The list length that the paper found best where it is static. */
    final int staticLength;

    Criterion(int staticLength) {
        this.staticLength = staticLength;
    }

    boolean forbids(Move past, Move next) {
        return this == MOVE
                ? next.first() == past.second() && next.second() == past.first()
                : next.first() == past.second() || next.second() == past.second();
    }
}
