package io.staffplan.solve.internal;

import static io.staffplan.testing.Problems.DAY;
import static io.staffplan.testing.Problems.HOUR;
import static io.staffplan.testing.Problems.person;
import static io.staffplan.testing.Problems.problem;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.staffplan.model.Objective;
import io.staffplan.model.Project;
import io.staffplan.model.Task;
import java.util.List;
import org.junit.jupiter.api.Test;

class IdlePriceTest {
    private static final IdlePrice PRICE = new IdlePrice(2);
    private static final int SHORT = 0;
    private static final int LONG = 1;

    private final Instance instance = new Instance(problem(
            Objective.TARDINESS,
            List.of(person("ann")),
            Project.builder("short").tasks(Task.builder("t", 2 * HOUR).build()).build(),
            Project.builder("long").tasks(Task.builder("t", 6 * DAY).build()).build()));

    @Test
    void onePersonsTasksCostTheSameInEitherOrder() {
        assertThat(inTurn(SHORT, LONG)).isCloseTo(inTurn(LONG, SHORT), within(1e-6));
    }

    @Test
    void waitingCostsMoreUpToTheWholePrice() {
        assertThat(List.of(0, HOUR, 24 * HOUR, 7 * 24 * HOUR))
                .map(start -> PRICE.of(instance, SHORT, 0, start))
                .isSorted()
                .doesNotHaveDuplicates()
                .endsWith(2.0 * 2 * HOUR);
    }

    private double inTurn(int first, int second) {
        return PRICE.of(instance, first, 0, 0) + PRICE.of(instance, second, 0, instance.endOf(first, 0, 0));
    }
}
