package io.staffplan.solve.internal.propagation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class ConflictsTest {
    @Test
    void theFourConflictsOfThePapersTwoJobsMergeIntoTwoIntervals() {
        List<Disjunct> conflicts = List.of(forbid(-60, 20), forbid(-105, -35), forbid(-80, 25), forbid(45, 140));

        assertThat(Conflicts.merged(conflicts)).containsExactly(forbid(-105, 25), forbid(45, 140));
    }

    @Test
    void intervalsThatOnlyTouchLeaveThePointBetweenThem() {
        List<Disjunct> conflicts = List.of(forbid(-5, 3), forbid(3, 9));

        assertThat(Conflicts.merged(conflicts)).isEqualTo(conflicts);
    }

    /** Variable 2 minus variable 1 must not lie strictly between the two. */
    private static Disjunct forbid(int from, int until) {
        return new Disjunct(new Lag(1, until, 2), new Lag(2, -from, 1));
    }
}
