package io.staffplan.camunda;

import static io.staffplan.testing.Problems.person;
import static io.staffplan.testing.Processes.chain;
import static io.staffplan.testing.Processes.dueAt;
import static org.assertj.core.api.Assertions.assertThat;

import io.staffplan.model.Assignment;
import io.staffplan.planning.internal.live.LivePlan;
import io.staffplan.testing.TestEngine;
import java.util.stream.IntStream;
import org.camunda.bpm.engine.impl.util.ClockUtil;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IdleTimeTest {
    private static final int YEAR = 365 * 1440;

    @AfterEach
    void resetClock() {
        ClockUtil.reset();
    }

    /** Ann's projects have time to spare, so only the price of idle time can give Bob one of them. */
    @ParameterizedTest
    @CsvSource({"8h, 5, true, true", "0h, 5, true, false", "8h, 3, true, false", "8h, 5, false, false"})
    void anIdleColleagueHelpsOutOnlyWhileACrowdedPortfolioIsLate(
            String idleCost, int shops, boolean auditIsLate, boolean helps) {
        try (TestEngine engine = TestEngine.with(plugin -> plugin.setIdleCost(idleCost))) {
            TestEngine.setClock(0);
            engine.hire(person("ann", "dev"), person("cyd", "qa"));
            engine.deploy(chain("shop", "build 1d dev"));
            engine.deploy(chain("audit", "check 1d qa"));
            engine.start("audit", dueAt(auditIsLate ? 60 : YEAR));
            IntStream.range(0, shops).forEach(each -> engine.start("shop", dueAt(YEAR)));
            engine.plan();
            engine.hire(person("bob", "dev"));
            engine.portfolio().requestReplan();

            LivePlan plan = engine.plan();

            assertThat(plan.plan().tasks().stream().map(Assignment::assignee).anyMatch("bob"::equals))
                    .isEqualTo(helps);
            assertThat(engine.plan().version()).isEqualTo(plan.version());
        }
    }
}
