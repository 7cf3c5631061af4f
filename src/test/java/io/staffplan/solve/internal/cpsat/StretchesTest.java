package io.staffplan.solve.internal.cpsat;

import static org.assertj.core.api.Assertions.assertThat;

import io.staffplan.model.Objective;
import io.staffplan.model.Problem;
import io.staffplan.model.internal.WorkingTime;
import io.staffplan.solve.internal.Instance;
import io.staffplan.testing.RandomProblems;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StretchesTest {
    @Test
    void listsEachStartUnderTheLengthThatItsCalendarGives() {
        Problem problem = RandomProblems.portfolio(5, Objective.MAKESPAN, Set.of(RandomProblems.Trait.CALENDARS), 1, 6);
        int endBy = 35 * 24 * 60;
        for (WorkingTime hours : new Instance(problem).hours) {
            for (int work : new int[] {1, 180, 481, 3000}) {
                Map<Integer, Integer> listed = new HashMap<>();
                Stretches.of(hours, work, 100, endBy).startsByLength().forEach((length, runs) -> {
                    for (int at = 0; at < runs.length; at += 2) {
                        IntStream.rangeClosed((int) runs[at], (int) runs[at + 1])
                                .forEach(start -> listed.put(start, length));
                    }
                });

                Map<Integer, Integer> expected = IntStream.range(100, endBy)
                        .filter(start -> hours.nextWorking(start) == start && hours.endOf(start, work) <= endBy)
                        .boxed()
                        .collect(Collectors.toMap(start -> start, start -> hours.endOf(start, work) - start));
                assertThat(listed.entrySet()).isNotEmpty().isEqualTo(expected.entrySet());
            }
        }
    }
}
