package io.staffplan.solve.internal.tabu;

import static org.assertj.core.api.Assertions.assertThat;

import io.staffplan.solve.internal.graph.Move;
import java.util.List;
import org.junit.jupiter.api.Test;

class TabuListTest {
    @Test
    void moveTabuForbidsOnlyTheWayBackAndTaskTabuEveryMoveOfTheSecondTask() {
        Move past = swap(1, 2);
        List<Move> next = List.of(swap(2, 1), swap(0, 2), swap(1, 3));

        assertThat(next).map(move -> Criterion.MOVE.forbids(past, move)).containsExactly(true, false, false);
        assertThat(next).map(move -> Criterion.TASK.forbids(past, move)).containsExactly(true, true, false);
    }

    @Test
    void dellAmicosLengthFollowsTheMakespanBetweenItsThresholds() {
        LengthPolicy policy = LengthPolicy.DELL_AMICO;

        assertThat(policy.next(20, 20, 0, true)).isEqualTo(1);
        assertThat(policy.next(11, 20, 1, true)).isEqualTo(10);
        assertThat(policy.next(10, 20, 1, true)).isEqualTo(10);
        assertThat(policy.next(29, 20, 1, false)).isEqualTo(30);
        assertThat(policy.next(30, 20, 1, false)).isEqualTo(30);
    }

    @Test
    void theHalvedLengthComesBackWithANewBest() {
        assertThat(LengthPolicy.HALVING.next(20, 20, 19, false)).isEqualTo(20);
        assertThat(LengthPolicy.HALVING.next(20, 20, 20, false)).isEqualTo(10);
        assertThat(LengthPolicy.HALVING.next(10, 20, 0, true)).isEqualTo(20);
    }

    private static Move swap(int first, int second) {
        return new Move(first, second, true, 0);
    }
}
