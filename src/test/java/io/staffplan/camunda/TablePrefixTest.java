package io.staffplan.camunda;

import static io.staffplan.testing.Problems.person;
import static io.staffplan.testing.Processes.begin;
import static io.staffplan.testing.Processes.dueAt;
import static io.staffplan.testing.Processes.then;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.staffplan.planning.internal.state.Insights;
import io.staffplan.testing.TestDatabase;
import io.staffplan.testing.TestEngine;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import org.camunda.bpm.engine.ProcessEngineConfiguration;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The default schema is empty here, so any statement that forgets the engine's table prefix fails. */
class TablePrefixTest {
    private static final int DAY = 24 * 60;

    @ParameterizedTest
    @EnumSource
    void projectsArePlannedAndLearntFromInTheEnginesSchema(TestDatabase database) throws SQLException {
        try (TestEngine engine = engineInItsOwnSchema(database).reset()) {
            engine.hire(person("ann", "dev"));
            engine.deploy(then(begin("shop"), "build 2h dev")
                    .exclusiveGateway("verdict")
                    .sequenceFlowId("accepted")
                    .condition("", "${true}")
                    .endEvent()
                    .moveToLastGateway()
                    .sequenceFlowId("rejected")
                    .condition("", "${false}")
                    .endEvent()
                    .done());

            for (int day = 0; day < 5; day++) {
                TestEngine.setClock(day * DAY);
                String shop = engine.start("shop", dueAt((day + 3) * DAY));
                engine.plan();
                assertThat(engine.task(shop, "build").getAssignee()).isEqualTo("ann");
                TestEngine.setClock(day * DAY + 180);
                engine.complete(shop, "build");
            }

            Insights learnt = engine.portfolio().insights();
            assertThat(learnt.activities())
                    .extracting(Insights.Activity::samples, Insights.Activity::estimate, Insights.Activity::actual)
                    .containsExactly(tuple(5, 120, 180));
            assertThat(learnt.branches())
                    .extracting(Insights.Branch::flow, Insights.Branch::share)
                    .containsExactlyInAnyOrder(tuple("accepted", 1.0), tuple("rejected", 0.0));
            assertThat(learnt.arrivals())
                    .extracting(Insights.Arrivals::samples, Insights.Arrivals::minutesToDue)
                    .containsExactly(tuple(5, 3 * DAY));
            assertThat(engine.count("INFORMATION_SCHEMA.TABLES WHERE LOWER(TABLE_SCHEMA) = 'public'"))
                    .isZero();
        }
    }

    /** Camunda's scripts know no prefix, so an engine without the plugin makes its tables first. */
    private static TestEngine engineInItsOwnSchema(TestDatabase database) throws SQLException {
        String url = database.create();
        boolean isH2 = database == TestDatabase.H2;
        // Camunda looks for its tables under this exact name, so it is in the letter case that the database stores.
        String schema = isH2 ? "WORKFLOW" : "workflow";
        try (Connection connection = DriverManager.getConnection(url, "postgres", "");
                Statement statement = connection.createStatement()) {
            statement.execute("CREATE SCHEMA " + schema);
        }
        ProcessEngineConfiguration.createStandaloneProcessEngineConfiguration()
                .setProcessEngineName("installer")
                .setJdbcUrl(url + (isH2 ? ";SCHEMA=" : "&currentSchema=") + schema)
                .setJdbcDriver(DriverManager.getDriver(url).getClass().getName())
                .setJdbcUsername("postgres")
                .setHistory(ProcessEngineConfiguration.HISTORY_FULL)
                .setDatabaseSchemaUpdate(ProcessEngineConfiguration.DB_SCHEMA_UPDATE_TRUE)
                .buildProcessEngine()
                .close();
        return new TestEngine(url, plugin -> {}, configuration -> {
            configuration.setDatabaseSchema(schema);
            configuration.setDatabaseTablePrefix(schema + ".");
        });
    }
}
