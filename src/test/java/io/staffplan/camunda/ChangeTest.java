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

import io.staffplan.model.Absence;
import io.staffplan.model.Assignment;
import io.staffplan.model.TaskKey;
import io.staffplan.planning.internal.live.Difference;
import io.staffplan.planning.internal.live.LivePlan;
import io.staffplan.planning.internal.live.Response;
import io.staffplan.planning.internal.live.Version;
import io.staffplan.testing.OnEachDatabase;
import io.staffplan.testing.TestEngine;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camunda.bpm.engine.RuntimeService;

class ChangeTest {
    private static final int DAY = 1440;

    private static String startShop(TestEngine engine) {
        engine.hire(person("ann", "dev"), person("bob", "qa"));
        engine.deploy(chain("shop", "build 6h dev", "test 4h qa", "ship 3h dev"));
        return engine.start("shop", dueAt(30 * DAY));
    }

    @OnEachDatabase
    void nothingIsWrittenWhileTheWorkRunsAsPlanned(TestEngine engine) {
        startShop(engine);
        engine.plan();
        List<String> tables = List.of(
                "STAFFPLAN_PLAN",
                "ACT_HI_DETAIL",
                "ACT_HI_JOB_LOG",
                "ACT_HI_IDENTITYLINK",
                "ACT_HI_OP_LOG",
                "ACT_HI_INCIDENT");
        Supplier<List<Long>> written =
                () -> Stream.concat(
                                tables.stream().map(engine::count),
                                Stream.of("ACT_RU_TASK", "ACT_RU_VARIABLE", "ACT_RU_EXECUTION")
                                        .flatMap(table -> engine
                                                .database()
                                                .list("SELECT SUM(REV_) FROM " + table, row -> row.getLong(1))
                                                .stream()))
                        .toList();
        List<Long> before = written.get();

        IntStream.of(0, 1, 2, 60, 200, 359, 360).forEach(engine::planAt);

        assertThat(written.get()).isEqualTo(before);
    }

    @OnEachDatabase
    void aDelayWithinTheBufferMovesNoOtherTask(TestEngine engine) {
        String shop = startShop(engine);
        LivePlan before = engine.plan();
        int buffer = row(before, shop, "build").buffer();
        assertThat(buffer).isGreaterThan(5);

        LivePlan overdue = engine.planAt(360 + 5);

        assertThat(overdue.version().response()).isEqualTo(Response.ABSORBED);
        assertThat(overdue.version().cause()).contains("\"build\"", "overdue");
        assertThat(overdue.differences()).extracting(Difference::key).containsExactly(new TaskKey(shop, "build"));
        engine.complete(shop, "build");
        LivePlan done = engine.plan();
        assertThat(done.version().response()).isEqualTo(Response.ABSORBED);
        assertThat(done.version().moved()).isZero();
        assertThat(engine.task(shop, "test")).isAssignedTo("bob");
    }

    @OnEachDatabase
    void overdueWorkIsExtendedInSteps(TestEngine engine) {
        String shop = startShop(engine);
        engine.plan();

        LivePlan late = engine.planAt(DAY + 60);

        assertThat(late.version().response()).isEqualTo(Response.REPAIRED);
        assertThat(late.version().reassigned()).isZero();
        Instant end = row(late, shop, "build").end();
        assertThat(end).isAfter(at(DAY + 61)).isBeforeOrEqualTo(at(DAY + 60 + 90));
        assertThat(engine.planAt(DAY + 61).version()).isEqualTo(late.version());
    }

    @OnEachDatabase
    void aProgressReportSetsTheWorkThatRemains(TestEngine engine) {
        String shop = startShop(engine);
        engine.plan();
        TestEngine.setClock(120);

        engine.portfolio().reportProgress(engine.task(shop, "build").getId(), 480);

        LivePlan plan = engine.plan();
        assertThat(plan.version().response()).isEqualTo(Response.REPAIRED);
        assertThat(row(plan, shop, "build"))
                .extracting(Assignment::start, Assignment::end)
                .containsExactly(at(0), at(DAY + 120));
        assertThat(engine.task(shop, "build")).hasDueDate(Date.from(at(DAY + 120)));
        assertThat(engine.planAt(DAY).version()).isEqualTo(plan.version());
    }

    @OnEachDatabase
    void anEarlyEndPullsWhatFollowsForward(TestEngine engine) {
        String shop = startShop(engine);
        engine.plan();
        TestEngine.setClock(30);

        engine.complete(shop, "build");

        LivePlan plan = engine.plan();
        assertThat(plan.version().response()).isEqualTo(Response.REPAIRED);
        assertThat(row(plan, shop, "test").start()).isBefore(at(240));
    }

    @OnEachDatabase
    void workInProgressIsHandedOverWhenItsPersonFallsIll(TestEngine engine) {
        String shop = startShop(engine);
        engine.plan();
        engine.hire(person("cyd", "dev"));
        assertThat(row(engine.planAt(120), shop, "build").assignee()).isEqualTo("ann");

        engine.portfolio().addAbsence("ann", new Absence(LocalDate.of(2027, 3, 2), LocalDate.of(2027, 3, 2)));
        assertThat(row(engine.plan(), shop, "build").assignee()).isEqualTo("ann");
        engine.portfolio().addAbsence("ann", new Absence(LocalDate.of(2027, 3, 1), LocalDate.of(2027, 3, 5)));

        LivePlan plan = engine.plan();
        assertThat(plan.version().response()).isEqualTo(Response.REPLANNED);
        assertThat(plan.version().cause()).isEqualTo("An absence was added for ann.");
        assertThat(engine.task(shop, "build")).isAssignedTo("cyd").hasDueDate(Date.from(at(360)));
        assertThat(engine.planAt(180).version()).isEqualTo(plan.version());
    }

    @OnEachDatabase
    void theFrozenWindowKeepsItsPersonAndLaterWorkDoesNot(TestEngine engine) {
        engine.hire(person("ann", "dev"));
        engine.deploy(chain("shop", "build 3h dev"));
        List<String> shops = Stream.of(1, 2, 3, 4)
                .map(each -> engine.start("shop", dueAt(180)))
                .toList();
        List<Assignment> before = engine.plan().plan().tasks();
        engine.hire(person("bob", "dev"), person("cyd", "dev"), person("dan", "dev"));
        engine.portfolio().requestReplan();

        LivePlan plan = engine.plan();

        assertThat(before)
                .hasSameSizeAs(shops)
                .allSatisfy(row -> assertThat(row(plan, row.key().project(), "build")
                                .assignee()
                                .equals("ann"))
                        .isEqualTo(row.start().isBefore(at(240))));
    }

    @OnEachDatabase
    void workLeavesTheFrozenWindowOnceItsPersonIsHeldUpBeyondIt(TestEngine engine) {
        engine.hire(person("ann", "dev"));
        engine.deploy(chain("shop", "build 3h dev"));
        String first = engine.start("shop", dueAt(180));
        String second = engine.start("shop", dueAt(360));
        engine.plan();
        engine.hire(person("bob", "dev"));
        assertThat(row(engine.planAt(60), second, "build").assignee()).isEqualTo("ann");

        engine.portfolio().reportProgress(engine.task(first, "build").getId(), 16 * 60);

        LivePlan plan = engine.plan();
        assertThat(plan.version().response()).isEqualTo(Response.REPLANNED);
        assertThat(row(plan, second, "build").assignee()).isEqualTo("bob");
    }

    @OnEachDatabase
    void aChangedDateIsNoticed(TestEngine engine) {
        String shop = startShop(engine);
        engine.plan();

        engine.runtime().setVariable(shop, "staffingDue", Date.from(at(60)));

        assertThat(engine.planning().status().waitingRequests()).isEqualTo(1);
        assertThat(engine.plan().version().cause()).contains("dates");
        assertThat(engine.runtime().getVariable(shop, "staffingStatus")).isEqualTo("late");
    }

    @OnEachDatabase
    void aSuspendedProjectLeavesThePlanUntilItIsActivated(TestEngine engine) {
        String shop = startShop(engine);
        engine.plan();

        engine.runtime().suspendProcessInstanceById(shop);

        assertThat(engine.planning().status().waitingRequests()).isEqualTo(1);
        LivePlan plan = engine.plan();
        assertThat(plan.plan().tasks()).isEmpty();
        assertThat(plan.version().cause()).contains("suspended");
        engine.runtime().activateProcessInstanceById(shop);
        assertThat(row(engine.planAt(DAY), shop, "build").start()).isEqualTo(at(DAY));
    }

    @OnEachDatabase
    void migrationAndModificationAreNoticed(TestEngine engine) {
        String shop = startShop(engine);
        String old = engine.plan().instanceOf(shop).processDefinitionId();
        engine.deploy(chain("shop", "build 6h dev", "audit 1h law", "ship 1h dev"));
        String young = engine.engine()
                .getRepositoryService()
                .createProcessDefinitionQuery()
                .latestVersion()
                .singleResult()
                .getId();
        RuntimeService runtime = engine.runtime();

        runtime.newMigration(runtime.createMigrationPlan(old, young)
                        .mapEqualActivities()
                        .build())
                .processInstanceIds(shop)
                .execute();

        assertThat(engine.plan().version().cause()).contains("migrated", "\"audit\"");
        // Our incident for the audit must not stand in the way of going back.
        assertThat(runtime.createIncidentQuery().count()).isEqualTo(1);
        runtime.newMigration(runtime.createMigrationPlan(young, old)
                        .mapEqualActivities()
                        .build())
                .processInstanceIds(shop)
                .execute();
        runtime.createProcessInstanceModification(shop)
                .startBeforeActivity("ship")
                .cancelAllForActivity("build")
                .execute();
        assertThat(engine.plan().plan().byTask()).containsOnlyKeys(new TaskKey(shop, "ship"));
        assertThat(engine.task(shop, "ship")).isAssignedTo("ann");
        assertThat(runtime.createIncidentQuery().count()).isZero();
    }

    @OnEachDatabase
    void aLoopPlansItsNextPassInFull(TestEngine engine) {
        engine.hire(person("ann", "dev"));
        var gateway = then(begin("shop"), "build 2h dev").exclusiveGateway("good");
        gateway.condition("again", "${rework}").connectTo("build");
        engine.deploy(gateway.condition("done", "${!rework}").endEvent().done());
        String shop = engine.start("shop");
        engine.plan();
        engine.planAt(100);

        engine.tasks().complete(engine.task(shop, "build").getId(), Map.of("rework", true));

        Assignment again = row(engine.plan(), shop, "build");
        assertThat(again.start()).isAfterOrEqualTo(at(100));
        assertThat(Duration.between(again.start(), again.end())).hasHours(2);
        assertThat(engine.task(shop, "build")).isAssignedTo("ann");
    }

    @OnEachDatabase
    void theReplanDelegateOnlyAsks(TestEngine engine) {
        engine.hire(person("ann", "dev"));
        engine.deploy(then(
                        then(begin("shop"), "build 2h dev").serviceTask().camundaDelegateExpression("${replan}"),
                        "ship 1h dev")
                .endEvent()
                .done());
        String shop = engine.start("shop");
        engine.plan();

        engine.complete(shop, "build");

        assertThat(engine.portfolio().versionCount()).isEqualTo(1);
        assertThat(engine.plan().version().response()).isEqualTo(Response.REPLANNED);
        assertThat(engine.portfolio().versions(1, 5))
                .extracting(Version::response)
                .containsExactly(Response.ADMITTED);
    }

    @OnEachDatabase
    void oldVersionsAreCleanedUp(TestEngine engine) {
        startShop(engine);
        engine.plan();
        engine.planAt(20 * DAY);

        engine.planAt(31 * DAY);

        assertThat(engine.portfolio().plan(1)).isEmpty();
        assertThat(engine.portfolio().plan(2)).isPresent();
    }
}
