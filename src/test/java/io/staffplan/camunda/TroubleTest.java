package io.staffplan.camunda;

import static io.staffplan.testing.LivePlans.row;
import static io.staffplan.testing.Problems.at;
import static io.staffplan.testing.Problems.person;
import static io.staffplan.testing.Processes.begin;
import static io.staffplan.testing.Processes.chain;
import static io.staffplan.testing.Processes.dueAt;
import static io.staffplan.testing.Processes.then;
import static org.assertj.core.api.Assertions.assertThat;
import static org.camunda.bpm.engine.test.assertions.bpmn.BpmnAwareTests.assertThat;

import io.staffplan.planning.internal.live.LivePlan;
import io.staffplan.planning.internal.live.Response;
import io.staffplan.planning.internal.live.Version;
import io.staffplan.testing.OnEachDatabase;
import io.staffplan.testing.TestEngine;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.camunda.bpm.engine.runtime.Incident;
import org.camunda.bpm.engine.runtime.ProcessInstance;

class TroubleTest {
    private static final int DAY = 1440;

    /** A job that comes before two hours of work; an incident on it is expected to last four hours. */
    private static String startExport(TestEngine engine, Map<String, Object> variables) {
        engine.deploy(
                then(begin("export").serviceTask().camundaAsyncBefore().camundaExpression("${true}"), "check 2h dev")
                        .endEvent()
                        .done());
        return engine.start("export", variables);
    }

    private static void setRetries(TestEngine engine, String instance, int retries) {
        var management = engine.engine().getManagementService();
        management.setJobRetries(
                management
                        .createJobQuery()
                        .processInstanceId(instance)
                        .singleResult()
                        .getId(),
                retries);
    }

    @OnEachDatabase
    void aFailedJobIsAbsorbedWhereItsWorkHadToWaitAnyway(TestEngine engine) {
        engine.hire(person("ann", "dev"));
        engine.deploy(chain("shop", "build 5h dev"));
        engine.start("shop", dueAt(300));
        String export = startExport(engine, Map.of());
        engine.plan();

        setRetries(engine, export, 0);

        assertThat(engine.planning().status().waitingRequests()).isEqualTo(1);
        Version held = engine.plan().version();
        assertThat(held.response()).isEqualTo(Response.ABSORBED);
        assertThat(held.cause()).contains("held up");
        setRetries(engine, export, 1);
        assertThat(engine.plan().version().cause()).contains("can start sooner");
    }

    @OnEachDatabase
    void aFailedJobIsRepairedByShiftingAndItsResolutionFreesTheProject(TestEngine engine) {
        engine.hire(person("ann", "dev"));
        String export = startExport(engine, dueAt(10 * DAY));
        engine.plan();

        setRetries(engine, export, 0);

        LivePlan held = engine.plan();
        assertThat(held.version().response()).isEqualTo(Response.REPAIRED);
        assertThat(row(held, export, "check").start()).isEqualTo(at(240));
        assertThat(engine.planAt(30).version()).isEqualTo(held.version());
        setRetries(engine, export, 1);
        assertThat(row(engine.plan(), export, "check").start()).isBefore(at(120));
    }

    @OnEachDatabase
    void aFailedJobIsReplannedWhereShiftingWouldMakeAnotherProjectLate(TestEngine engine) {
        engine.hire(person("ann", "dev"));
        String export = startExport(engine, dueAt(120));
        engine.deploy(chain("shop", "build 4h dev"));
        String shop = engine.start("shop", dueAt(360));
        assertThat(row(engine.plan(), shop, "build").start()).isEqualTo(at(120));

        setRetries(engine, export, 0);

        LivePlan held = engine.plan();
        assertThat(held.version().response()).isEqualTo(Response.REPLANNED);
        assertThat(row(held, shop, "build").start()).isEqualTo(at(0));
        assertThat(engine.runtime().getVariable(export, "staffingStatus")).isEqualTo("late");
        setRetries(engine, export, 1);
        assertThat(engine.plan().plan().objective()).isZero();
        assertThat(engine.runtime().getVariable(export, "staffingStatus")).isEqualTo("planned");
    }

    @OnEachDatabase
    void aJobThatIsSlowToRunDoesNotMakeThePlanCreep(TestEngine engine) {
        engine.hire(person("ann", "dev"));
        startExport(engine, Map.of());

        IntStream.range(0, 20).forEach(engine::planAt);

        assertThat(engine.portfolio().versionCount()).isLessThan(4);
    }

    @OnEachDatabase
    void aTaskThatNobodyCanDoRaisesAnIncidentUntilSomebodyCan(TestEngine engine) {
        engine.hire(person("ann", "dev"));
        engine.deploy(chain("shop", "build 2h dev", "audit 1h law", "ship 1h dev"));
        String shop = engine.start("shop");
        engine.plan();
        engine.complete(shop, "build");
        engine.plan();

        Incident incident =
                engine.runtime().createIncidentQuery().processInstanceId(shop).singleResult();
        assertThat(incident.getIncidentType()).isEqualTo("staffingUnstaffed");
        assertThat(incident.getIncidentMessage()).contains("\"law\"", "Give somebody that skill");
        assertThat(engine.runtime().getVariables(shop))
                .containsEntry("staffingStatus", "blocked")
                .containsEntry("staffingOnTime", false);

        engine.hire(person("lex", "law"));
        engine.plan();

        assertThat(engine.engine()
                        .getHistoryService()
                        .createHistoricIncidentQuery()
                        .singleResult()
                        .isResolved())
                .isTrue();
        assertThat(engine.task(shop, "audit")).isAssignedTo("lex");
    }

    @OnEachDatabase
    void aDeadlineThatCannotHoldRaisesAnIncidentUntilItIsMoved(TestEngine engine) {
        engine.hire(person("ann", "dev"));
        engine.deploy(chain("shop", "build 2h dev"));
        String shop = engine.start("shop", Map.of("staffingDeadline", Date.from(at(60))));
        engine.plan();

        assertThat(engine.runtime().createIncidentQuery().singleResult().getIncidentType())
                .isEqualTo("staffingDeadline");
        assertThat(engine.task(shop, "build").getPriority()).isEqualTo(100);

        engine.runtime().setVariable(shop, "staffingDeadline", Date.from(at(DAY)));
        engine.plan();

        assertThat(engine.runtime().createIncidentQuery().count()).isZero();
    }

    @OnEachDatabase
    void aProjectThatTurnsLateIsToldOnce(TestEngine engine) {
        engine.hire(person("ann", "dev"));
        var build = then(begin("shop"), "build 2h dev");
        build.endEvent();
        engine.deploy(build.boundaryEvent()
                .message("staffingLate")
                .cancelActivity(false)
                .receiveTask("escalated")
                .endEvent()
                .done());
        ProcessInstance shop = engine.runtime().startProcessInstanceByKey("shop", dueAt(240));
        engine.plan();
        assertThat(shop).isWaitingAtExactly("build");

        for (int remaining : List.of(300, 400)) {
            engine.portfolio().reportProgress(engine.task(shop.getId(), "build").getId(), remaining);
            engine.plan();
        }

        assertThat(engine.runtime().getActiveActivityIds(shop.getId())).containsExactlyInAnyOrder("build", "escalated");
    }
}
