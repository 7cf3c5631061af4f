package io.staffplan.solve.internal.tabu;

/** How long the tabu list is. All but the static policy start from half the number of jobs and machines. */
enum LengthPolicy {
    STATIC,
    /** Taillard's: it stays as it starts. */
    DYNAMIC,
    /** After Dell'Amico and Trubian: 1 on a new best, shorter while the makespan falls, and longer while it does not. */
    DELL_AMICO,
    /** The paper's own: half as long after 20 iterations without a new best. */
    HALVING;

    private static final int HALVED_AFTER = 20;

    /** The length after a move. {@code sinceBest} is 0 if that move found a new best. */
    int next(int length, int initial, int sinceBest, boolean improved) {
        return switch (this) {
            case STATIC, DYNAMIC -> initial;
            case HALVING -> sinceBest < HALVED_AFTER ? initial : Math.max(1, initial / 2);
            case DELL_AMICO -> {
                if (sinceBest == 0) {
                    yield 1;
                }
                if (improved) {
                    yield length > initial - initial / 2 ? length - 1 : length;
                }
                yield length < initial + initial / 2 ? length + 1 : length;
            }
        };
    }
}
