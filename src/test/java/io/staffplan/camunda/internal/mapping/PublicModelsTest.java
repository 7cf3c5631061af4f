package io.staffplan.camunda.internal.mapping;

import static org.assertj.core.api.Assertions.assertThat;

import io.staffplan.camunda.internal.mapping.bpmn.BpmnFile;
import io.staffplan.camunda.internal.mapping.bpmn.ProcessModel;
import io.staffplan.format.internal.text.Text;
import io.staffplan.model.Project;
import io.staffplan.planning.internal.live.LivePlan;
import io.staffplan.testing.Problems;
import io.staffplan.testing.TestData;
import io.staffplan.testing.TestDatabase;
import io.staffplan.testing.TestEngine;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.camunda.bpm.engine.ProcessEngine;
import org.camunda.bpm.engine.impl.bpmn.behavior.TaskActivityBehavior;
import org.camunda.bpm.engine.impl.bpmn.behavior.UserTaskActivityBehavior;
import org.camunda.bpm.engine.impl.bpmn.listener.ClassDelegateExecutionListener;
import org.camunda.bpm.engine.impl.bpmn.parser.AbstractBpmnParseListener;
import org.camunda.bpm.engine.impl.persistence.entity.ProcessDefinitionEntity;
import org.camunda.bpm.engine.impl.pvm.process.ActivityImpl;
import org.camunda.bpm.engine.impl.pvm.process.ScopeImpl;
import org.camunda.bpm.engine.impl.task.TaskDefinition;
import org.camunda.bpm.engine.impl.task.listener.ScriptTaskListener;
import org.camunda.bpm.engine.impl.util.xml.Element;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Other people's models, unchanged and only listed in the settings, on an engine with the plugin. */
class PublicModelsTest {

    private static final int MOST_MOVES = 12;
    private static TestEngine engine;

    /** Stands in for the bean of the job announcement. */
    public static final class Editors {
        public String findEditor(Object id) {
            return "ann";
        }

        public String findRequester(Object id) {
            return "bob";
        }
    }

    /** Stands in for the classes, scripts and decisions that the models name but do not bring. */
    private static final class WithoutCode extends AbstractBpmnParseListener {
        private static final Set<String> AUTOMATIC =
                Set.of("serviceTask", "sendTask", "scriptTask", "businessRuleTask");

        @Override
        public void parseProcess(Element element, ProcessDefinitionEntity process) {
            strip(process);
        }

        private static void strip(ScopeImpl scope) {
            for (ActivityImpl activity : scope.getActivities()) {
                activity.getListeners()
                        .values()
                        .forEach(listeners -> listeners.removeIf(ClassDelegateExecutionListener.class::isInstance));
                if (activity.getActivityBehavior() instanceof UserTaskActivityBehavior behavior) {
                    TaskDefinition task = behavior.getTaskDefinition();
                    task.getTaskListeners().forEach((event, listeners) -> {
                        listeners.removeIf(ScriptTaskListener.class::isInstance);
                        task.getAllTaskListenersForEvent(event).removeIf(ScriptTaskListener.class::isInstance);
                    });
                } else if (AUTOMATIC.contains(String.valueOf(activity.getProperty("type")))) {
                    activity.setActivityBehavior(new TaskActivityBehavior());
                }
                strip(activity);
            }
        }
    }

    static List<Path> models() throws IOException {
        try (Stream<Path> files = Files.list(TestData.path("bpmn"))) {
            return files.filter(file ->
                            file.toString().endsWith(".bpmn") && keyOf(file).isPresent())
                    .sorted()
                    .toList();
        }
    }

    private static Optional<String> keyOf(Path file) {
        return BpmnFile.read(file.toString(), Text.bytesOf(file)).processes().stream()
                .filter(ProcessModel::isExecutable)
                .map(ProcessModel::key)
                .findFirst();
    }

    /** What people and services would decide. The engine reads these as beans, so planning cannot know them ahead. */
    private static Map<Object, Object> decisions() {
        Map<Object, Object> values = new HashMap<>();
        Stream.of("approved", "clarified", "a").forEach(name -> values.put(name, true));
        Stream.of("more", "_undecidedItemsExistant", "b", "c", "d", "e", "f").forEach(name -> values.put(name, false));
        Stream.of("gotoCompliance", "gotoTax", "taxApproved", "complianceApproved", "ssiApproved", "overrideApproved")
                .forEach(name -> values.put(name, "yes"));
        Stream.of(
                        "approver",
                        "reviewer",
                        "taskAssignee",
                        "taskName",
                        "name",
                        "jobAnnouncementId",
                        "approverGroups",
                        "gender")
                .forEach(name -> values.put(name, "ann"));
        values.put("_newApprovedItems", List.of(1));
        values.put("jobAnnouncementService", new Editors());
        return values;
    }

    @BeforeAll
    static void startEngine() throws IOException {
        List<String> keys =
                models().stream().map(file -> keyOf(file).orElseThrow()).toList();
        engine = new TestEngine(TestDatabase.H2.create(), plugin -> plugin.setProcesses(keys), configuration -> {
            configuration.setBeans(decisions());
            configuration.setCustomPostBPMNParseListeners(new ArrayList<>(List.of(new WithoutCode())));
        });
    }

    @AfterAll
    static void stopEngine() {
        if (engine != null) {
            engine.close();
        }
    }

    @ParameterizedTest
    @MethodSource("models")
    void isPlannedFromItsStartAndAgainAsItAdvances(Path file) {
        engine.reset().hire(Problems.person("ann", "accounting"), Problems.person("bob"));
        engine.engine()
                .getRepositoryService()
                .createDeployment()
                .addInputStream("model.bpmn", new ByteArrayInputStream(Text.bytesOf(file)))
                .addInputStream(
                        "called.bpmn",
                        new ByteArrayInputStream(Sketch.process("camunda-testing-job-announcement-publication")
                                .path("start end")
                                .xml()))
                .deploy();
        String id = engine.start(keyOf(file).orElseThrow(), Map.of("list", new ArrayList<>(List.of(1, 2))));
        int moves = 0;
        while (moves < MOST_MOVES
                && engine.runtime()
                                .createProcessInstanceQuery()
                                .processInstanceId(id)
                                .count()
                        == 1) {
            LivePlan plan = engine.planAt(30L * moves);
            assertThat(plan.problem().projects()).map(Project::id).containsExactly(id);
            assertThat(plan.plan().parked()).isEmpty();
            assertThat(plan.plan().tasks())
                    .map(row -> row.key().task().replaceFirst("[:@~].*", ""))
                    .containsAll(engine.tasks().createTaskQuery().list().stream()
                            .map(task -> task.getTaskDefinitionKey())
                            .toList());
            assertThat(plan.plan().tasks().isEmpty()
                            || plan.warnings().toString().contains("no staffing.work"))
                    .as("assumptions are declared")
                    .isTrue();
            if (!advance(engine.engine(), id)) {
                break;
            }
            moves++;
        }
        assertThat(moves).as("moves made").isPositive();
    }

    /** Completes a task, else runs a job, else sends a message, else meets a condition. */
    private static boolean advance(ProcessEngine camunda, String id) {
        Stream<Runnable> tasks = camunda.getTaskService().createTaskQuery().orderByTaskName().asc().list().stream()
                .map(task -> () -> camunda.getTaskService().complete(task.getId()));
        Stream<Runnable> jobs = camunda.getManagementService().createJobQuery().processInstanceId(id).list().stream()
                .map(job -> () -> camunda.getManagementService().executeJob(job.getId()));
        Stream<Runnable> messages = camunda
                .getRuntimeService()
                .createEventSubscriptionQuery()
                .processInstanceId(id)
                .eventType("message")
                .list()
                .stream()
                .map(message -> () -> camunda.getRuntimeService()
                        .messageEventReceived(message.getEventName(), message.getExecutionId()));
        Stream<Runnable> conditions = camunda
                .getRuntimeService()
                .createEventSubscriptionQuery()
                .processInstanceId(id)
                .eventType("conditional")
                .list()
                .stream()
                .map(condition -> () -> camunda.getRuntimeService().setVariable(id, "b", true));
        Optional<Runnable> move = Stream.of(tasks, jobs, messages, conditions)
                .flatMap(Function.identity())
                .findFirst();
        move.ifPresent(Runnable::run);
        return move.isPresent();
    }
}
