package io.staffplan.benchmark;

import static io.staffplan.testing.LivePlans.assertNobodyIsDoubleBooked;
import static io.staffplan.testing.LivePlans.projectsIn;
import static io.staffplan.testing.LivePlans.row;
import static org.assertj.core.api.Assertions.assertThat;
import static org.camunda.bpm.engine.test.assertions.bpmn.BpmnAwareTests.assertThat;

import io.staffplan.planning.internal.live.LivePlan;
import io.staffplan.planning.internal.live.Version;
import io.staffplan.testing.TestDatabase;
import io.staffplan.testing.TestEngine;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import org.camunda.bpm.engine.task.Task;

/**
 * Two {@link ClusterNode} processes on one PostgreSQL. Two thirds of the way through, the one that is solving is killed.
 * It fails if a project is lost, somebody is double-booked or the work is not finished, and counts optimistic locks.
 */
public final class ClusterBenchmark {
    private record Line(Process from, String word, String rest) {}

    private final TestEngine observer;
    private final BlockingQueue<Line> lines = new LinkedBlockingQueue<>();
    private final Map<Process, String> names = new HashMap<>();
    private final List<Process> nodes = new ArrayList<>();
    private final Set<String> started = new HashSet<>();
    private final List<Long> completions = new ArrayList<>();
    private int collisions;

    private ClusterBenchmark(TestEngine observer) {
        this.observer = observer;
    }

    /** Takes the seconds of load; 30 by default. */
    public static void main(String[] arguments) throws Exception {
        Duration load = Duration.ofSeconds(arguments.length == 0 ? 30 : Long.parseLong(arguments[0]));
        String url = TestDatabase.POSTGRESQL.create();
        try (TestEngine observer = new TestEngine(url, plugin -> {}, configuration -> {})) {
            ClusterBenchmark benchmark = new ClusterBenchmark(observer);
            try {
                benchmark.run(url, load);
            } finally {
                benchmark.nodes.forEach(Process::destroyForcibly);
            }
        }
        System.exit(0);
    }

    private void run(String url, Duration load) throws IOException, InterruptedException {
        LivePortfolio.hire(observer, 8);
        LivePortfolio.deploy(observer, 25, false);
        launch(url);
        launch(url);
        readUntil(line -> names.size() == 2);
        LivePortfolio.await("the first plan", () -> observer.portfolio().versionCount() > 0);
        long began = System.nanoTime();
        Process killed = readUntil(line ->
                        line.word().equals("solving") && LivePortfolio.millisSince(began) > load.toMillis() * 2 / 3)
                .from();
        killed.destroyForcibly().waitFor();
        long killedAt = System.nanoTime();
        long lastVersion = observer.portfolio().versions(0, 1).get(0).number();
        boolean heldLease = observer.database()
                .list("SELECT LEASE_OWNER_ FROM STAFFPLAN_PORTFOLIO", row -> row.getString(1))
                .contains(names.get(killed));
        LivePortfolio.await(
                "the takeover", () -> observer.portfolio().versions(0, 1).get(0).number() > lastVersion);
        long takeover = LivePortfolio.millisSince(killedAt);
        readUntil(line -> LivePortfolio.millisSince(began) > load.toMillis());
        Process survivor = nodes.get(1 - nodes.indexOf(killed));
        survivor.getOutputStream().write('\n');
        survivor.getOutputStream().flush();
        readUntil(line -> line.word().equals("stopped"));
        LivePortfolio.await("the survivor to finish", () -> isSettled() && LivePortfolio.isWrittenBack(observer));
        verify();

        System.out.println("projects started: " + started.size() + ", versions: "
                + observer.portfolio().versionCount());
        System.out.println("killed while holding the lease: " + heldLease + ", next version after " + takeover + " ms");
        System.out.println(
                "assignees written back: " + observer.count("ACT_HI_IDENTITYLINK WHERE OPERATION_TYPE_ = 'add'"));
        System.out.println("completions: " + LivePortfolio.summary(completions) + ", optimistic locks: " + collisions);
    }

    private boolean isSettled() {
        return observer.count("STAFFPLAN_PORTFOLIO WHERE OWED_ = 'NOTHING' AND LEASE_OWNER_ IS NULL") == 1;
    }

    private void verify() {
        LivePlan plan = observer.portfolio().plan().orElseThrow();
        List<Task> open = observer.tasks().createTaskQuery().list();
        assertThat(observer.engine()
                        .getHistoryService()
                        .createHistoricProcessInstanceQuery()
                        .processInstanceIds(started)
                        .count())
                .isEqualTo(started.size());
        assertThat(projectsIn(plan))
                .containsExactlyInAnyOrderElementsOf(
                        open.stream().map(Task::getProcessInstanceId).toList());
        open.forEach(task -> assertThat(task.getAssignee())
                .isEqualTo(row(plan, task.getProcessInstanceId(), task.getTaskDefinitionKey())
                        .assignee()));
        for (Version version : observer.portfolio().versions(0, Integer.MAX_VALUE)) {
            assertNobodyIsDoubleBooked(
                    observer.portfolio().plan(version.number()).orElseThrow());
        }
    }

    private void launch(String url) throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        // Two young JVMs on two cores would otherwise spend their time compiling.
        Process node = new ProcessBuilder(
                        java,
                        "-XX:TieredStopAtLevel=1",
                        "-XX:+UseSerialGC",
                        "-cp",
                        System.getProperty("java.class.path"),
                        ClusterNode.class.getName(),
                        url)
                .redirectErrorStream(true)
                .start();
        nodes.add(node);
        Thread reader = new Thread(() -> node.inputReader().lines().forEach(text -> {
            String[] words = (text + " ").split(" ", 2);
            lines.add(new Line(node, words[0], words[1].strip()));
        }));
        reader.setDaemon(true);
        reader.setUncaughtExceptionHandler((thread, closed) -> {});
        reader.start();
    }

    private Line readUntil(Predicate<Line> last) throws InterruptedException {
        while (true) {
            Line line = Objects.requireNonNull(lines.poll(1, TimeUnit.MINUTES), "The nodes fell silent.");
            switch (line.word()) {
                case "node" -> names.put(line.from(), line.rest());
                case "started" -> started.add(line.rest());
                case "completed" -> completions.add(Long.parseLong(line.rest()));
                case "collided" -> collisions++;
                case "solving", "stopped" -> {}
                default -> System.err.println(line.word() + " " + line.rest());
            }
            if (last.test(line)) {
                return line;
            }
        }
    }
}
