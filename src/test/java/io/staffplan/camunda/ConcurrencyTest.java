package io.staffplan.camunda;

import static io.staffplan.testing.LivePlans.projectsIn;
import static io.staffplan.testing.Problems.at;
import static io.staffplan.testing.Problems.person;
import static io.staffplan.testing.Processes.chain;
import static org.assertj.core.api.Assertions.assertThat;
import static org.camunda.bpm.engine.test.assertions.bpmn.BpmnAwareTests.assertThat;

import io.staffplan.camunda.internal.enactment.WriteBack;
import io.staffplan.model.Absence;
import io.staffplan.planning.internal.live.LivePlan;
import io.staffplan.planning.internal.live.Response;
import io.staffplan.planning.internal.live.Version;
import io.staffplan.planning.internal.storage.Plans.Owed;
import io.staffplan.planning.internal.storage.Storage;
import io.staffplan.store.internal.Database;
import io.staffplan.store.internal.SqlStore;
import io.staffplan.testing.OnEachDatabase;
import io.staffplan.testing.TestEngine;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.awaitility.Awaitility;
import org.camunda.bpm.engine.impl.cfg.ProcessEngineConfigurationImpl;
import org.camunda.bpm.engine.impl.interceptor.Command;

class ConcurrencyTest {
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    private static String startShop(TestEngine engine) {
        engine.hire(person("ann", "dev"));
        engine.deploy(chain("shop", "build 2h dev"));
        return engine.start("shop");
    }

    private static <T> T inCommand(TestEngine engine, Command<T> command) {
        return ((ProcessEngineConfigurationImpl) engine.engine().getProcessEngineConfiguration())
                .getCommandExecutorTxRequired()
                .execute(command);
    }

    /** Leaves a job that has to move the task's due date. */
    private static String pendingWriteBack(TestEngine engine, String shop) {
        engine.plan();
        engine.tasks().setDueDate(engine.task(shop, "build").getId(), null);
        inCommand(engine, context -> {
            WriteBack.enqueue(context, null, shop, false);
            return shop;
        });
        return engine.engine()
                .getManagementService()
                .createJobQuery()
                .singleResult()
                .getId();
    }

    private static Storage otherNode(TestEngine engine, String name) {
        return new SqlStore(engine.database(), name, Duration.ofMinutes(10)).storageOf(Optional.empty());
    }

    @OnEachDatabase
    void aCompletionThatMeetsAWriteBackWaitsForItAndSucceeds(TestEngine engine) {
        String shop = startShop(engine);
        String job = pendingWriteBack(engine, shop);
        String build = engine.task(shop, "build").getId();
        String waiting = engine.database().kind() == Database.Kind.H2
                ? "INFORMATION_SCHEMA.SESSIONS WHERE BLOCKER_ID IS NOT NULL"
                : "pg_locks WHERE NOT granted";

        CompletableFuture<Void> completion = inCommand(engine, context -> {
            engine.engine().getManagementService().executeJob(job);
            CompletableFuture<Void> meanwhile =
                    CompletableFuture.runAsync(() -> engine.tasks().complete(build));
            Awaitility.await().atMost(PATIENCE).until(() -> engine.count(waiting) > 0);
            return meanwhile;
        });

        assertThat(completion).succeedsWithin(PATIENCE);
        assertThat(engine.count("ACT_RU_EXECUTION")).isZero();
    }

    @OnEachDatabase
    void aWriteBackThatMeetsACompletionMakesWay(TestEngine engine) {
        String shop = startShop(engine);
        String job = pendingWriteBack(engine, shop);
        String build = engine.task(shop, "build").getId();
        var management = engine.engine().getManagementService();

        inCommand(engine, context -> {
            engine.tasks().complete(build);
            assertThat(CompletableFuture.runAsync(() -> management.executeJob(job)))
                    .succeedsWithin(PATIENCE);
            return shop;
        });

        assertThat(engine.count("ACT_RU_EXECUTION")).isZero();
        assertThat(management.createJobQuery().singleResult().getId()).isNotEqualTo(job);
    }

    @OnEachDatabase
    void theWorkOfANodeThatDiedIsDoneOnceItsLeaseRunsOut(TestEngine engine) {
        String shop = startShop(engine);
        assertThat(otherNode(engine, "dead").lease().hold()).isTrue();

        engine.planning().planNow();
        assertThat(engine.portfolio().plan()).isEmpty();
        engine.database().update("UPDATE STAFFPLAN_PORTFOLIO SET LEASE_UNTIL_ = 1");

        assertThat(projectsIn(engine.plan())).containsExactly(shop);
    }

    @OnEachDatabase
    void aNodeCannotPublishWithoutTheLeaseOrOverANewerVersion(TestEngine engine) {
        startShop(engine);
        LivePlan first = engine.plan();
        Version number = new Version(2, at(0), Response.IMPROVED, List.of(), 0, 0, 0, 0);
        LivePlan second = new LivePlan(
                number, first.problem(), first.plan(), first.tasks(), first.instances(), List.of(), List.of());
        Storage slow = otherNode(engine, "slow");
        Storage quick = otherNode(engine, "quick");
        assertThat(slow.lease().hold()).isTrue();
        engine.database().update("UPDATE STAFFPLAN_PORTFOLIO SET LEASE_UNTIL_ = 1");
        assertThat(quick.lease().hold()).isTrue();

        assertThat(slow.plans().append(second, Owed.NOTHING)).isFalse();
        assertThat(quick.plans().append(second, Owed.NOTHING)).isTrue();
        quick.lease().release();
        assertThat(slow.lease().hold()).isTrue();
        assertThat(slow.plans().append(second, Owed.NOTHING)).isFalse();
    }

    @OnEachDatabase
    void absencesAddedAtOnceAreAllKept(TestEngine engine) {
        engine.hire(person("ann"));

        Stream.iterate(LocalDate.of(2027, 4, 1), day -> day.plusDays(1))
                .limit(8)
                .map(day -> CompletableFuture.runAsync(
                        () -> engine.portfolio().addAbsence("ann", new Absence(day, day)),
                        work -> new Thread(work).start()))
                .toList()
                .forEach(CompletableFuture::join);

        assertThat(engine.portfolio().roster().staff().get(0).absences()).hasSize(8);
    }
}
