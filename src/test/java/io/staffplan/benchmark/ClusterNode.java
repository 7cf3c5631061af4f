package io.staffplan.benchmark;

import static io.staffplan.testing.Processes.dueAt;

import io.staffplan.testing.TestEngine;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.camunda.bpm.engine.OptimisticLockingException;
import org.camunda.bpm.engine.task.Task;

/**
 * One process of the {@link ClusterBenchmark}: a node whose users start projects and complete tasks as fast as they are
 * allowed. It tells what happens on its output, a line each, and goes on planning until it is killed.
 */
public final class ClusterNode {
    private static final int USERS = 2;
    private static final int PROJECTS_A_USER = 6;
    private static final int PAUSE_MILLIS = 10;

    private final TestEngine engine;
    private volatile boolean working = true;

    private ClusterNode(TestEngine engine) {
        this.engine = engine;
    }

    /** Takes the JDBC URL. Its users stop at the first byte of input, and the process ends with the input. */
    public static void main(String[] arguments) throws Exception {
        ClusterNode node = new ClusterNode(LivePortfolio.node(arguments[0], plugin -> {
            plugin.setLeaseTime("3s");
            plugin.setImproveTime("1s");
            plugin.setForecast(false);
        }));
        System.out.println("node " + node.engine.planning().status().node());
        ExecutorService threads = Executors.newCachedThreadPool();
        List<Future<?>> users = new ArrayList<>();
        for (int user = 0; user < USERS; user++) {
            users.add(threads.submit(node::work));
        }
        threads.submit(node::watchSolver);
        System.in.read();
        node.working = false;
        for (Future<?> user : users) {
            user.get();
        }
        System.out.println("stopped");
        System.in.readAllBytes();
        System.exit(0);
    }

    /** A user has projects of their own, so that any optimistic lock comes from the plugin. */
    private Void work() throws InterruptedException {
        Random random = new Random();
        List<String> own = new ArrayList<>();
        while (working) {
            if (own.size() < PROJECTS_A_USER) {
                own.add(engine.start(LivePortfolio.PROCESS, dueAt((2 + random.nextInt(10)) * 1440)));
                System.out.println("started " + own.get(own.size() - 1));
            }
            String project = own.get(random.nextInt(own.size()));
            Task task =
                    engine.tasks().createTaskQuery().processInstanceId(project).singleResult();
            if (task == null) {
                own.remove(project);
            } else {
                complete(task);
            }
            Thread.sleep(PAUSE_MILLIS);
        }
        return null;
    }

    private void complete(Task task) {
        long began = System.nanoTime();
        try {
            engine.tasks().complete(task.getId());
            System.out.println("completed " + LivePortfolio.millisSince(began));
        } catch (OptimisticLockingException collision) {
            System.out.println("collided " + collision.getMessage());
        }
    }

    private Void watchSolver() throws InterruptedException {
        Thread worker = Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getName().equals("staffplan-worker"))
                .findFirst()
                .orElseThrow();
        while (working) {
            if (Stream.of(worker.getStackTrace())
                    .anyMatch(frame -> frame.getClassName().startsWith("io.staffplan.solve."))) {
                System.out.println("solving");
            }
            Thread.sleep(200);
        }
        return null;
    }
}
