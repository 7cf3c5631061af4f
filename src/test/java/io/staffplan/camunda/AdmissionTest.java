package io.staffplan.camunda;

import static io.staffplan.testing.LivePlans.assertNobodyIsDoubleBooked;
import static io.staffplan.testing.LivePlans.projectsIn;
import static io.staffplan.testing.LivePlans.row;
import static io.staffplan.testing.Problems.at;
import static io.staffplan.testing.Problems.person;
import static io.staffplan.testing.Processes.begin;
import static io.staffplan.testing.Processes.chain;
import static io.staffplan.testing.Processes.dueAt;
import static io.staffplan.testing.Processes.then;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.camunda.bpm.engine.test.assertions.bpmn.BpmnAwareTests.assertThat;

import io.staffplan.model.TaskKey;
import io.staffplan.planning.internal.live.LivePlan;
import io.staffplan.planning.internal.live.Response;
import io.staffplan.testing.OnEachDatabase;
import io.staffplan.testing.TestEngine;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camunda.bpm.engine.runtime.ProcessInstance;
import org.camunda.bpm.model.bpmn.BpmnModelInstance;

class AdmissionTest {
    private static BpmnModelInstance withDelegate(String key, String... tasks) {
        return then(begin(key).serviceTask().camundaDelegateExpression("${planProject}"), tasks)
                .endEvent()
                .done();
    }

    @OnEachDatabase
    void thePlanIsWrittenIntoTheTasksAndVariables(TestEngine engine) {
        engine.hire(person("ann", "dev"), person("bob", "qa"));
        engine.deploy(chain("shop", "build 2h dev", "test 1h qa"));
        String shop = engine.start("shop", dueAt(2 * 1440));

        LivePlan plan = engine.plan();

        assertThat(plan.version().response()).isEqualTo(Response.ADMITTED);
        assertThat(engine.task(shop, "build")).isAssignedTo("ann").hasDueDate(Date.from(at(120)));
        assertThat(engine.task(shop, "build").getFollowUpDate()).isEqualTo(Date.from(at(0)));
        assertThat(engine.task(shop, "build").getPriority()).isEqualTo(70);
        Map<String, Object> variables = engine.runtime().getVariables(shop);
        assertThat(variables)
                .containsEntry("staffingStatus", "planned")
                .containsEntry("staffingOnTime", true)
                .containsEntry("staffingEnd", Date.from(row(plan, shop, "test").end()))
                .containsKey("staffingRobustness");
        assertThat(new String((byte[]) variables.get("staffingPlan"), StandardCharsets.UTF_8))
                .contains("\"assignee\":\"bob\"", engine.task(shop, "build").getId());
    }

    @OnEachDatabase
    void aGatewayAfterTheDelegateSeesWhetherTheProjectFitsAmongTheOthers(TestEngine engine) {
        engine.hire(person("ann", "dev"));
        var gateway =
                begin("shop").serviceTask().camundaClass(PlanProject.class).exclusiveGateway("fits");
        then(gateway.condition("yes", "${staffingOnTime}"), "build 6h dev").endEvent();
        engine.deploy(gateway.condition("no", "${!staffingOnTime}")
                .userTask("decline")
                .endEvent()
                .done());

        ProcessInstance first = engine.runtime().startProcessInstanceByKey("shop", dueAt(480));
        engine.plan();
        engine.planAt(10);
        ProcessInstance second = engine.runtime().startProcessInstanceByKey("shop", dueAt(480));

        assertThat(first).isWaitingAt("build");
        assertThat(second).isWaitingAt("decline").variables().containsEntry("staffingStatus", "late");
    }

    @OnEachDatabase
    void thirtyProjectsStartedAtOnceEndUpInOnePlan(TestEngine engine) throws Exception {
        engine.hire(person("ann", "dev"), person("bob", "dev", "qa"), person("cyd", "qa"));
        engine.deploy(withDelegate("shop", "build 3h dev", "test 1h qa"));
        List<Callable<String>> starts = Collections.nCopies(30, () -> engine.start("shop", dueAt(5 * 1440)));
        ExecutorService threads = Executors.newFixedThreadPool(7);
        List<String> started = new ArrayList<>();
        try {
            Future<?> meanwhile = threads.submit(() ->
                    IntStream.range(0, 10).forEach(pass -> engine.planning().planNow()));
            for (Future<String> start : threads.invokeAll(starts)) {
                started.add(start.get());
            }
            meanwhile.get();
        } finally {
            threads.shutdown();
        }

        LivePlan plan = engine.plan();

        assertThat(projectsIn(plan)).containsExactlyInAnyOrderElementsOf(started);
        assertThat(plan.plan().tasks()).hasSize(60);
        assertNobodyIsDoubleBooked(plan);
        started.forEach(shop -> assertThat(engine.task(shop, "build"))
                .isAssignedTo(row(plan, shop, "build").assignee()));
    }

    @OnEachDatabase
    void aStartThatRollsBackLeavesNoTrace(TestEngine engine) {
        engine.hire(person("ann", "dev"));
        engine.planning().planNow();
        engine.deploy(then(
                        begin("shop")
                                .serviceTask()
                                .camundaDelegateExpression("${planProject}")
                                .serviceTask()
                                .camundaExpression("${missing}"),
                        "build 2h dev")
                .endEvent()
                .done());

        assertThatThrownBy(() -> engine.start("shop")).hasMessageContaining("missing");

        assertThat(Stream.of("STAFFPLAN_REQUEST", "STAFFPLAN_TASK", "ACT_RU_JOB", "ACT_HI_VARINST")
                        .map(engine::count))
                .containsOnly(0L);
        engine.planning().planNow();
        assertThat(engine.portfolio().plan()).isEmpty();
    }

    @OnEachDatabase
    void aSecondVersionOfAModelIsPlannedBesideTheFirst(TestEngine engine) {
        engine.hire(person("ann", "dev"));
        engine.deploy(chain("shop", "build 2h dev"));
        String old = engine.start("shop");
        engine.plan();
        engine.deploy(chain("shop", "build 1h dev", "polish 1h dev"));
        String young = engine.start("shop");

        assertThat(engine.plan().plan().byTask())
                .containsOnlyKeys(new TaskKey(old, "build"), new TaskKey(young, "build"), new TaskKey(young, "polish"));
    }

    @OnEachDatabase
    void aProcessThatDoesNotTakePartIsLeftUntouched(TestEngine engine) {
        engine.hire(person("ann"));
        engine.planning().planNow();
        engine.deploy(
                begin("other").userTask("first").userTask("second").endEvent().done());
        ProcessInstance other = engine.runtime().startProcessInstanceByKey("other");
        engine.tasks().claim(engine.task(other.getId(), "first").getId(), "ann");
        engine.complete(other.getId(), "first");

        assertThat(Stream.of("STAFFPLAN_REQUEST", "STAFFPLAN_TASK", "ACT_RU_JOB")
                        .map(engine::count))
                .containsOnly(0L);
        engine.planning().planNow();
        assertThat(other).hasNoVariables().task("second").isNotAssigned();
        assertThat(engine.portfolio().plan()).isEmpty();
    }

    @OnEachDatabase
    void aListedProcessIsAdvisedAndKeepsItsQueue(TestEngine engine) {
        engine.hire(person("ann", "clerks"));
        engine.deploy(begin("listed")
                .userTask("file")
                .camundaCandidateGroups("clerks")
                .endEvent()
                .done());
        String listed = engine.start("listed");

        assertThat(row(engine.plan(), listed, "file").assignee()).isEqualTo("ann");
        assertThat(engine.task(listed, "file"))
                .isNotAssigned()
                .hasCandidateGroup("clerks")
                .hasDueDate(Date.from(at(240)));
    }

    @OnEachDatabase
    void aCancelledProjectFreesItsPeople(TestEngine engine) {
        engine.hire(person("ann", "dev"));
        engine.deploy(chain("shop", "build 4h dev"));
        String urgent = engine.start("shop", dueAt(240));
        String other = engine.start("shop");
        assertThat(row(engine.plan(), other, "build").start()).isAfterOrEqualTo(at(240));

        engine.runtime().deleteProcessInstance(urgent, "cancelled");

        assertThat(projectsIn(engine.plan())).containsExactly(other);
        assertThat(engine.task(other, "build").getFollowUpDate()).isBefore(Date.from(at(60)));
    }

    @OnEachDatabase
    void eachTenantHasItsOwnRosterAndPlan(TestEngine engine) {
        for (String tenant : List.of("north", "south")) {
            engine.planning()
                    .portfolio(tenant)
                    .updateRoster(roster -> roster.withStaff(List.of(person(tenant + "dev", "dev"))));
            engine.engine()
                    .getRepositoryService()
                    .createDeployment()
                    .tenantId(tenant)
                    .addModelInstance("shop.bpmn", withDelegate("shop", "build 2h dev"))
                    .deploy();
        }
        String north = engine.runtime()
                .createProcessInstanceByKey("shop")
                .processDefinitionTenantId("north")
                .execute()
                .getId();
        String south = engine.runtime()
                .createProcessInstanceByKey("shop")
                .processDefinitionTenantId("south")
                .execute()
                .getId();

        engine.planning().planNow();

        assertThat(projectsIn(engine.planning().portfolio("north").plan().orElseThrow()))
                .containsExactly(north);
        assertThat(engine.task(south, "build")).isAssignedTo("southdev");
        assertThat(engine.portfolio().plan()).isEmpty();
    }

    @OnEachDatabase
    void theTasksOfACalledProcessBelongToItsCaller(TestEngine engine) {
        engine.hire(person("ann", "dev"));
        engine.deploy(begin("check").userTask("inspect").endEvent().done());
        engine.deploy(then(begin("shop").callActivity().calledElement("check"), "build 2h dev")
                .endEvent()
                .done());
        String shop = engine.start("shop");

        assertThat(projectsIn(engine.plan())).containsExactly(shop);
        var inspect = engine.tasks().createTaskQuery().singleResult();
        assertThat(inspect).isAssignedTo("ann");
        engine.tasks().complete(inspect.getId());
        assertThat(engine.planning().status().waitingRequests()).isEqualTo(1);
    }
}
