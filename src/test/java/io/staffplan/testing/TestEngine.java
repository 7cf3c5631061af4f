package io.staffplan.testing;

import io.staffplan.camunda.StaffplanPlugin;
import io.staffplan.camunda.internal.engine.Plannings;
import io.staffplan.camunda.internal.sql.EngineTransactions;
import io.staffplan.model.Person;
import io.staffplan.planning.internal.live.LivePlan;
import io.staffplan.planning.internal.live.Planning;
import io.staffplan.planning.internal.live.Portfolio;
import io.staffplan.store.internal.Database;
import java.util.Date;
import java.util.Map;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.camunda.bpm.engine.ProcessEngine;
import org.camunda.bpm.engine.ProcessEngineConfiguration;
import org.camunda.bpm.engine.RuntimeService;
import org.camunda.bpm.engine.TaskService;
import org.camunda.bpm.engine.impl.cfg.ProcessEngineConfigurationImpl;
import org.camunda.bpm.engine.impl.cfg.StandaloneProcessEngineConfiguration;
import org.camunda.bpm.engine.impl.persistence.StrongUuidGenerator;
import org.camunda.bpm.engine.impl.util.ClockUtil;
import org.camunda.bpm.engine.task.Task;
import org.camunda.bpm.model.bpmn.BpmnModelInstance;

/**
 * A plain engine with the plugin, without Spring or Spin. Its worker and job executor are off, and its solver counts
 * steps, so a test decides when things happen and always sees the same.
 */
public final class TestEngine implements AutoCloseable {
    private final ProcessEngineConfigurationImpl configuration = new StandaloneProcessEngineConfiguration();
    private final ProcessEngine engine;

    /** The callbacks change the test settings and the engine's configuration. */
    public TestEngine(
            String jdbcUrl, Consumer<StaffplanPlugin> settings, Consumer<ProcessEngineConfigurationImpl> more) {
        StaffplanPlugin plugin = new StaffplanPlugin();
        plugin.setWorker(false);
        plugin.setIterations(2000);
        plugin.setForecast(false);
        plugin.setZone("UTC");
        settings.accept(plugin);
        configuration.setProcessEngineName("test-" + UUID.randomUUID());
        configuration.setJdbcUrl(jdbcUrl);
        configuration.setJdbcDriver(jdbcUrl.startsWith("jdbc:h2") ? "org.h2.Driver" : "org.postgresql.Driver");
        configuration.setJdbcUsername("postgres");
        configuration.setJdbcMaxActiveConnections(20);
        configuration.setDatabaseSchemaUpdate(ProcessEngineConfiguration.DB_SCHEMA_UPDATE_TRUE);
        configuration.setHistory(ProcessEngineConfiguration.HISTORY_FULL);
        configuration.setEnforceHistoryTimeToLive(false);
        configuration.setIdGenerator(new StrongUuidGenerator());
        configuration.setDbMetricsReporterActivate(false);
        configuration.getProcessEnginePlugins().add(plugin);
        more.accept(configuration);
        engine = configuration.buildProcessEngine();
    }

    /** On an H2 database of its own. */
    public static TestEngine with(Consumer<StaffplanPlugin> settings) {
        return new TestEngine(TestDatabase.H2.create(), settings, configuration -> {});
    }

    public ProcessEngine engine() {
        return engine;
    }

    public RuntimeService runtime() {
        return engine.getRuntimeService();
    }

    public TaskService tasks() {
        return engine.getTaskService();
    }

    public Planning planning() {
        return Plannings.of(engine);
    }

    public Portfolio portfolio() {
        return planning().portfolio(null);
    }

    /** For looking at tables. */
    public Database database() {
        return new EngineTransactions(configuration).connect();
    }

    public void hire(Person... staff) {
        portfolio()
                .updateRoster(roster -> roster.withStaff(
                        Stream.concat(roster.staff().stream(), Stream.of(staff)).toList()));
    }

    public void deploy(BpmnModelInstance model) {
        engine.getRepositoryService()
                .createDeployment()
                .addModelInstance("model.bpmn", model)
                .deploy();
    }

    /** Returns the instance's id. */
    public String start(String key) {
        return start(key, Map.of());
    }

    public String start(String key, Map<String, Object> variables) {
        return runtime().startProcessInstanceByKey(key, variables).getId();
    }

    /** Does all that the background would, and returns the plan. */
    public LivePlan plan() {
        planning().planNow();
        return portfolio().plan().orElseThrow();
    }

    /** Sets the clock to so many elapsed minutes after {@link Problems#START}, and plans. */
    public LivePlan planAt(long minutes) {
        setClock(minutes);
        return plan();
    }

    public static void setClock(long minutes) {
        ClockUtil.setCurrentTime(Date.from(Problems.at(minutes)));
    }

    public Task task(String instance, String activity) {
        return tasks().createTaskQuery()
                .processInstanceId(instance)
                .taskDefinitionKey(activity)
                .singleResult();
    }

    public void complete(String instance, String activity) {
        tasks().complete(task(instance, activity).getId());
    }

    public long count(String table) {
        return database()
                .list("SELECT COUNT(*) FROM " + table, row -> row.getLong(1))
                .get(0);
    }

    /** Empties the engine, and sets the clock to the start. */
    public TestEngine reset() {
        engine.getRepositoryService()
                .createDeploymentQuery()
                .list()
                .forEach(deployment -> engine.getRepositoryService().deleteDeployment(deployment.getId(), true));
        engine.getManagementService()
                .createJobQuery()
                .list()
                .forEach(job -> engine.getManagementService().deleteJob(job.getId()));
        engine.getIdentityService()
                .createGroupQuery()
                .list()
                .forEach(group -> engine.getIdentityService().deleteGroup(group.getId()));
        engine.getIdentityService()
                .createUserQuery()
                .list()
                .forEach(user -> engine.getIdentityService().deleteUser(user.getId()));
        Stream.of("PORTFOLIO", "ROSTER", "PLAN", "REQUEST", "PIN", "TASK")
                .forEach(table -> database().update("DELETE FROM STAFFPLAN_" + table));
        setClock(0);
        return this;
    }

    @Override
    public void close() {
        engine.close();
        ClockUtil.reset();
    }
}
