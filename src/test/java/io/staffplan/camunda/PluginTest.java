package io.staffplan.camunda;

import static io.staffplan.testing.Problems.at;
import static io.staffplan.testing.Problems.person;
import static io.staffplan.testing.Processes.chain;
import static io.staffplan.testing.Processes.dueAt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.camunda.bpm.engine.test.assertions.bpmn.BpmnAwareTests.assertThat;

import io.staffplan.model.BadInputException;
import io.staffplan.planning.internal.live.LivePlan;
import io.staffplan.planning.internal.live.Version;
import io.staffplan.testing.TestDatabase;
import io.staffplan.testing.TestEngine;
import java.time.Duration;
import java.util.Date;
import java.util.Map;
import java.util.function.Supplier;
import org.awaitility.Awaitility;
import org.camunda.bpm.container.impl.metadata.PropertyHelper;
import org.camunda.bpm.engine.impl.util.ClockUtil;
import org.camunda.spin.json.SpinJsonNode;
import org.camunda.spin.plugin.impl.SpinProcessEnginePlugin;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class PluginTest {
    @AfterEach
    void resetClock() {
        ClockUtil.reset();
    }

    @Test
    void inTheBackgroundAProjectGetsItsAssigneeItsJsonAndItsForecast() {
        try (TestEngine engine = new TestEngine(
                TestDatabase.H2.create(),
                plugin -> {
                    plugin.setWorker(true);
                    plugin.setForecast(true);
                },
                configuration -> {
                    configuration.getProcessEnginePlugins().add(new SpinProcessEnginePlugin());
                    configuration.setJobExecutorActivate(true);
                })) {

            TestEngine.setClock(0);
            engine.hire(person("ann", "dev"));
            engine.deploy(chain("shop", "build 2h dev"));
            String shop = engine.start("shop", dueAt(9999));

            Awaitility.await()
                    .atMost(Duration.ofMinutes(1))
                    .until(() -> engine.runtime().getVariable(shop, "staffingEndP80") != null
                            && engine.count("ACT_RU_JOB") == 0);

            assertThat(engine.task(shop, "build").getAssignee()).isEqualTo("ann");
            assertThat((Date) engine.runtime().getVariable(shop, "staffingEndP80"))
                    .isAfter(at(120));
            assertThat(engine.runtime().getVariable(shop, "staffingOnTimeChance"))
                    .isEqualTo(1.0);
            SpinJsonNode rows = (SpinJsonNode) engine.runtime().getVariable(shop, "staffingPlan");
            assertThat(rows.jsonPath("$.tasks[0].assignee").stringValue()).isEqualTo("ann");
            assertThat(engine.count("ACT_HI_DETAIL WHERE NAME_ = 'staffingPlan'"))
                    .isEqualTo(1);
            assertThat(engine.planning().status().running()).isTrue();
        }
    }

    @Test
    void settingsFromXmlChooseToAssignOnlyInsideTheFrozenWindowAndToKeepFewVersions() {
        Map<String, String> xml =
                Map.of("assign", "frozen-window", "frozenWindow", "1h", "retainedVersions", "1", "slack", "0%");
        try (TestEngine engine = TestEngine.with(plugin -> PropertyHelper.applyProperties(plugin, xml))
                .reset()) {
            engine.hire(person("ann", "dev"));
            engine.deploy(chain("shop", "build 3h dev"));
            String first = engine.start("shop", dueAt(180));
            String second = engine.start("shop");
            engine.plan();
            assertThat(engine.task(first, "build").getAssignee()).isEqualTo("ann");
            assertThat(engine.task(second, "build").getAssignee()).isNull();

            assertThat(engine.planAt(130).version().number()).isEqualTo(1);
            assertThat(engine.task(second, "build").getAssignee()).isEqualTo("ann");

            engine.complete(first, "build");
            engine.plan();
            assertThat(engine.portfolio().versions(0, 9))
                    .extracting(Version::number)
                    .containsExactly(2L);
        }
    }

    @Test
    void badSettingsAreRefusedTogether() {
        assertThatThrownBy(() -> TestEngine.with(plugin -> {
                    plugin.setAssign("soon");
                    plugin.setSlack("-5%");
                    plugin.setSolver("autho");
                    plugin.setLeaseTime("5ms");
                }))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll(
                        "4 faults",
                        "staffplan.assign",
                        "at-once",
                        "staffplan.slack",
                        "Did you mean \"auto\"?",
                        "1000ms");
    }

    @Test
    void aRestartKeepsThePlanAndNeedsTheTablesWhereSchemaUpdateIsOff() {
        String url = TestDatabase.H2.create();
        Supplier<TestEngine> restarted = () ->
                new TestEngine(url, plugin -> {}, configuration -> configuration.setDatabaseSchemaUpdate("false"));
        LivePlan before;
        try (TestEngine engine = new TestEngine(url, plugin -> {}, configuration -> {}).reset()) {
            engine.hire(person("ann", "dev"));
            engine.deploy(chain("shop", "build 3h dev", "audit 1h law"));
            engine.start("shop", dueAt(60));
            before = engine.plan();
        }

        try (TestEngine engine = restarted.get()) {
            assertThat(engine.planAt(30)).isEqualTo(before);
            engine.database().update("UPDATE STAFFPLAN_SCHEMA SET VERSION_ = 99");
            assertThatThrownBy(restarted::get).hasMessageContaining("Use the newer release");
            engine.database().update("DROP TABLE STAFFPLAN_SCHEMA");
            assertThatThrownBy(restarted::get).hasMessageContainingAll("missing", "io/staffplan/store/schema-1.sql");
        }
    }

    @Test
    void anotherDatabaseStopsTheStart() {
        assertThatThrownBy(() -> new TestEngine(
                        TestDatabase.H2.create(),
                        plugin -> {},
                        configuration -> configuration.setDatabaseType("mysql")))
                .hasMessageContainingAll("H2 and PostgreSQL", "mysql");
    }
}
