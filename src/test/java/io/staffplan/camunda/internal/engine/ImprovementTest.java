package io.staffplan.camunda.internal.engine;

import static io.staffplan.testing.LivePlans.row;
import static io.staffplan.testing.Problems.person;
import static io.staffplan.testing.Processes.chain;
import static io.staffplan.testing.Processes.dueAt;
import static org.assertj.core.api.Assertions.assertThat;

import io.staffplan.planning.internal.cycle.Cycle;
import io.staffplan.planning.internal.live.LivePlan;
import io.staffplan.planning.internal.live.Response;
import io.staffplan.planning.internal.live.Version;
import io.staffplan.testing.OnEachDatabase;
import io.staffplan.testing.TestEngine;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ImprovementTest {
    /** Ann alone takes four days for four projects that are due after one; then three colleagues join. */
    private static List<String> overloadThenHire(TestEngine engine) {
        engine.hire(person("ann", "dev"));
        engine.deploy(chain("shop", "build 8h dev"));
        List<String> shops = Stream.of(1, 2, 3, 4)
                .map(each -> engine.start("shop", dueAt(480)))
                .toList();
        engine.plan();
        engine.hire(person("bob", "dev"), person("cyd", "dev"), person("dan", "dev"));
        return shops;
    }

    @OnEachDatabase
    void aResultFromAStateThatHasMovedIsCarriedOver(TestEngine engine) {
        List<String> shops = overloadThenHire(engine);
        Cycle cycle = ((EnginePortfolio) engine.portfolio()).cycle();
        cycle.answer();
        LivePlan before = engine.portfolio().plan().orElseThrow();
        String first = shops.stream()
                .min(Comparator.comparing(shop -> row(before, shop, "build").start()))
                .orElseThrow();

        // The search starts from the stored version, which knows nothing of this.
        engine.complete(first, "build");
        cycle.improve(() -> false);

        LivePlan after = engine.portfolio().plan().orElseThrow();
        assertThat(engine.portfolio().versions(0, 2))
                .extracting(Version::response)
                .containsExactly(Response.IMPROVED, Response.REPAIRED);
        assertThat(after.instances()).hasSize(3).doesNotContainKey(first);
        assertThat(after.plan().objective()).isZero();
    }

    @Test
    void shiftOnlyKeepsEveryPerson() {
        try (TestEngine engine =
                TestEngine.with(plugin -> plugin.setPolicy("shift-only")).reset()) {
            overloadThenHire(engine);
            engine.plan();
            engine.start("shop", dueAt(480));

            assertThat(engine.plan().plan().tasks())
                    .filteredOn(row -> row.assignee().equals("ann"))
                    .hasSize(4);
        }
    }

    @Test
    void fromScratchSolvesAtEveryChange() {
        try (TestEngine engine =
                TestEngine.with(plugin -> plugin.setPolicy("from-scratch")).reset()) {
            overloadThenHire(engine);

            LivePlan plan = engine.plan();

            assertThat(plan.version().response()).isEqualTo(Response.REPLANNED);
            assertThat(plan.plan().objective()).isZero();
        }
    }
}
