package io.staffplan.camunda.internal.mapping;

import static org.assertj.core.api.Assertions.assertThat;

import io.staffplan.model.Objective;
import io.staffplan.model.Pool;
import io.staffplan.model.Problem;
import io.staffplan.model.Project;
import io.staffplan.model.Roster;
import io.staffplan.model.Task;
import io.staffplan.planning.internal.state.Insights;
import io.staffplan.planning.internal.state.MappedProject;
import io.staffplan.testing.Problems;
import java.io.ByteArrayInputStream;
import java.time.Duration;
import java.time.ZoneOffset;
import java.util.Date;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.camunda.bpm.engine.ProcessEngine;
import org.camunda.bpm.engine.RuntimeService;
import org.camunda.bpm.engine.impl.cfg.ProcessEngineConfigurationImpl;
import org.camunda.bpm.engine.impl.cfg.StandaloneInMemProcessEngineConfiguration;
import org.camunda.bpm.engine.impl.util.ClockUtil;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** One real engine, without the plugin, for all tests of mapping and history. Each mapping is checked to be valid. */
public abstract class MappingFixture {

    protected static final Map<Object, Object> BEANS = new HashMap<>();
    protected static final ProcessEngineConfigurationImpl CONFIGURATION = configuration();
    protected static final ProcessEngine ENGINE = CONFIGURATION.buildProcessEngine();
    protected static final RuntimeService RUNTIME = ENGINE.getRuntimeService();
    protected static final Roster ROSTER = new Roster(
            List.of(),
            List.of(
                    Problems.person("ann", "dev"),
                    Problems.person("bob", "dev", "qa"),
                    Problems.person("cem", "teamAssistant")),
            List.of(new Pool("rigs", 1)));

    protected ProjectMapper mapper = mapperWith(false);
    protected Insights insights = Insights.NONE;

    private static ProcessEngineConfigurationImpl configuration() {
        ProcessEngineConfigurationImpl configuration = new StandaloneInMemProcessEngineConfiguration();
        configuration.setProcessEngineName("mapping");
        configuration.setJdbcUrl("jdbc:h2:mem:mapping;DB_CLOSE_DELAY=-1");
        configuration.setHistory("full");
        configuration.setEnforceHistoryTimeToLive(false);
        configuration.setDbMetricsReporterActivate(false);
        configuration.setCustomPreDeployers(List.of(new DeploymentCheck()));
        configuration.setBeans(BEANS);
        return configuration;
    }

    protected static ProjectMapper mapperWith(boolean measuredDurations) {
        return new ProjectMapper(
                CONFIGURATION,
                new MappingSettings(Set.of("listed"), 240, Duration.ofHours(4), measuredDurations, ZoneOffset.UTC));
    }

    @BeforeEach
    protected void stopTheClock() {
        setClock(0);
    }

    @AfterEach
    protected void emptyTheEngine() {
        ENGINE.getRepositoryService()
                .createDeploymentQuery()
                .list()
                .forEach(deployment -> ENGINE.getRepositoryService().deleteDeployment(deployment.getId(), true, true));
        BEANS.clear();
        ClockUtil.reset();
    }

    protected static void setClock(long minutes) {
        ClockUtil.setCurrentTime(Date.from(Problems.at(minutes)));
    }

    protected static void deploy(Sketch model) {
        deploy(model, null);
    }

    protected static void deploy(Sketch model, @Nullable String tenant) {
        ENGINE.getRepositoryService()
                .createDeployment()
                .tenantId(tenant)
                .addInputStream(model.key() + ".bpmn", new ByteArrayInputStream(model.xml()))
                .deploy();
    }

    protected static String start(Sketch model) {
        return start(model, Map.of());
    }

    protected static String start(Sketch model, Map<String, Object> variables) {
        deploy(model);
        return RUNTIME.startProcessInstanceByKey(model.key(), variables).getId();
    }

    protected static String openTask(String activity) {
        return ENGINE.getTaskService()
                .createTaskQuery()
                .taskDefinitionKey(activity)
                .orderByTaskCreateTime()
                .asc()
                .list()
                .get(0)
                .getId();
    }

    protected static void complete(String activity) {
        ENGINE.getTaskService().complete(openTask(activity));
    }

    protected static void completeAs(String person, String activity) {
        ENGINE.getTaskService().setAssignee(openTask(activity), person);
        complete(activity);
    }

    protected void completePlanned(String task) {
        ENGINE.getTaskService().complete(mapped().originOf(task).open().taskId());
    }

    protected static String onlyJob() {
        return ENGINE.getManagementService().createJobQuery().singleResult().getId();
    }

    protected MappingInput input() {
        return new MappingInput(
                mapper.withGroups(ROSTER), ClockUtil.getCurrentTime().toInstant(), insights);
    }

    /** The one project that runs. */
    protected MappedProject mapped() {
        MappingInput input = input();
        List<MappedProject> projects = mapper.mapTenantWithRoutes(null, input);
        assertThat(projects).hasSize(1);
        Project project = projects.get(0).project();
        Stream.concat(
                        Stream.of(project),
                        projects.get(0).routes().stream()
                                .map(route ->
                                        project.toBuilder().tasks(route.tasks()).build()))
                .forEach(one -> assertThat(new Problem(
                                        input.now(), ZoneOffset.UTC, Objective.TARDINESS, input.roster(), List.of(one))
                                .faults())
                        .isEmpty());
        return projects.get(0);
    }

    protected Task task(String id) {
        return mapped().project().tasks().stream()
                .filter(task -> task.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    protected List<String> outline() {
        return outline(mapped());
    }

    /** Each task as {@code id<predecessor+lag,...}; the id has {@code *} if it is open and {@code ?} if tentative. */
    protected static List<String> outline(MappedProject mapped) {
        return mapped.project().tasks().stream()
                .map(task -> task.id()
                        + (mapped.originOf(task.id()).open() == null ? "" : "*")
                        + (task.tentative() ? "?" : "")
                        + (task.after().isEmpty() ? "" : "<")
                        + task.after().stream()
                                .map(link -> link.task() + (link.minLag() == 0 ? "" : "+" + link.minLag()))
                                .sorted()
                                .collect(Collectors.joining(",")))
                .sorted()
                .toList();
    }
}
