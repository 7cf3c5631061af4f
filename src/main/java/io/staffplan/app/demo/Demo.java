package io.staffplan.app.demo;

import io.staffplan.camunda.StaffplanPlugin;
import io.staffplan.camunda.internal.engine.Plannings;
import io.staffplan.planning.internal.live.Planning;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import javax.sql.DataSource;
import org.camunda.bpm.engine.ProcessEngine;
import org.camunda.bpm.engine.ProcessEngineConfiguration;
import org.camunda.bpm.engine.impl.cfg.ProcessEngineConfigurationImpl;
import org.camunda.bpm.engine.impl.cfg.StandaloneProcessEngineConfiguration;
import org.camunda.bpm.engine.impl.persistence.StrongUuidGenerator;
import org.camunda.bpm.engine.impl.util.ClockUtil;
import org.camunda.bpm.engine.repository.DeploymentBuilder;
import org.camunda.spin.plugin.impl.SpinProcessEnginePlugin;
import org.slf4j.LoggerFactory;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import org.springframework.jdbc.core.ConnectionCallback;
import org.springframework.jdbc.core.JdbcTemplate;

/** Seeds the demo with an engine of its own, which has no background threads and so can run on a clock set back. */
final class Demo {
    private static final String MODELS_AND_FORMS = "classpath*:io/staffplan/app/demo/*/?*.*";
    private static final int SOLVER_STEPS = 300;

    private Demo() {}

    static void seedIfEmpty(DataSource database, ZoneId zone, String plannerGroup) {
        if (hasEngineTables(database)) {
            return;
        }
        LoggerFactory.getLogger(Demo.class).info("Playing through the demo company's last weeks. This happens once.");
        try (StaffplanPlugin plugin = new StaffplanPlugin()) {
            plugin.setZone(zone.getId());
            plugin.setWorker(false);
            plugin.setForecast(false);
            plugin.setIterations(SOLVER_STEPS);
            plugin.setImproveTime("0s");
            ProcessEngine engine = engineOn(database, plugin);
            try {
                seed(engine, new Company(Instant.now().atZone(zone)), plannerGroup);
            } finally {
                ClockUtil.reset();
                engine.close();
            }
        }
    }

    private static void seed(ProcessEngine engine, Company company, String plannerGroup) {
        Planning planning = Plannings.of(engine);
        Replay replay = new Replay(engine, planning, company);
        Accounts.create(engine, company.roster(), plannerGroup);
        deploy(engine);
        planning.portfolio(null).updateRoster(empty -> company.roster());
        replay.run();
        // The replay searches briefly and does not forecast. This makes the server's worker catch up on both.
        planning.portfolio(null).requestReplan();
    }

    private static ProcessEngine engineOn(DataSource database, StaffplanPlugin plugin) {
        ProcessEngineConfigurationImpl configuration = new StandaloneProcessEngineConfiguration();
        configuration.setProcessEngineName("demo-seeding");
        configuration.setDataSource(database);
        configuration.setDatabaseSchemaUpdate(ProcessEngineConfiguration.DB_SCHEMA_UPDATE_TRUE);
        configuration.setHistory(ProcessEngineConfiguration.HISTORY_FULL);
        configuration.setIdGenerator(new StrongUuidGenerator());
        configuration.setMetricsEnabled(false);
        // Only then does Camunda give an assignee the right to see their task.
        configuration.setAuthorizationEnabled(true);
        configuration.getProcessEnginePlugins().addAll(List.of(new SpinProcessEnginePlugin(), plugin));
        return configuration.buildProcessEngine();
    }

    private static boolean hasEngineTables(DataSource database) {
        ConnectionCallback<Boolean> lookUp = connection -> {
            String table =
                    connection.getMetaData().storesLowerCaseIdentifiers() ? "act_ge_property" : "ACT_GE_PROPERTY";
            try (var tables = connection.getMetaData().getTables(null, connection.getSchema(), table, null)) {
                return tables.next();
            }
        };
        return Objects.requireNonNull(new JdbcTemplate(database).execute(lookUp));
    }

    private static void deploy(ProcessEngine engine) {
        DeploymentBuilder deployment =
                engine.getRepositoryService().createDeployment().name("Demo");
        try {
            for (Resource file : new PathMatchingResourcePatternResolver().getResources(MODELS_AND_FORMS)) {
                try (InputStream content = file.getInputStream()) {
                    deployment.addInputStream(file.getFilename(), content);
                }
            }
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
        deployment.deploy();
    }
}
