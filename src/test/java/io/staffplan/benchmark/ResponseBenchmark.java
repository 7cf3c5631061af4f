package io.staffplan.benchmark;

import static io.staffplan.testing.Processes.dueAt;

import io.staffplan.model.Assignment;
import io.staffplan.model.TaskKey;
import io.staffplan.planning.internal.live.LivePlan;
import io.staffplan.planning.internal.live.Response;
import io.staffplan.testing.Problems;
import io.staffplan.testing.TestDatabase;
import io.staffplan.testing.TestEngine;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** How soon a portfolio of over 1,000 tasks admits a project and answers a long delay, with the default settings on H2. */
public final class ResponseBenchmark {
    private static final int PROJECTS = 60;
    private static final int TASKS = 17;
    private static final int ROUNDS = 5;

    private final TestEngine engine;
    private final Random random = new Random(1);

    private ResponseBenchmark(TestEngine engine) {
        this.engine = engine;
    }

    public static void main(String[] arguments) throws InterruptedException {
        try (TestEngine engine = LivePortfolio.node(TestDatabase.H2.create(), plugin -> {})) {
            new ResponseBenchmark(engine).run();
        }
    }

    private void run() throws InterruptedException {
        LivePortfolio.hire(engine, 40);
        LivePortfolio.deploy(engine, TASKS, false);
        IntStream.range(0, PROJECTS).forEach(each -> start());
        awaitWriteBack();
        LivePortfolio.deploy(engine, TASKS, true);
        List<Long> starts = new ArrayList<>();
        List<Long> admissions = new ArrayList<>();
        List<Long> answers = new ArrayList<>();
        List<Long> writeBacks = new ArrayList<>();
        List<Response> responses = new ArrayList<>();
        for (int round = 0; round < ROUNDS; round++) {
            long began = System.nanoTime();
            String project = start();
            starts.add(LivePortfolio.millisSince(began));
            began = System.nanoTime();
            LivePortfolio.await("the admission", () -> plan().instances().containsKey(project));
            admissions.add(LivePortfolio.millisSince(began));
            awaitWriteBack();

            TaskKey delayed = firstOpenTask(round);
            began = System.nanoTime();
            engine.portfolio().reportProgress(plan().stateOf(delayed).taskId(), 5 * Problems.DAY);
            LivePortfolio.await("the answer", () -> plan().stateOf(delayed).report() != null);
            answers.add(LivePortfolio.millisSince(began));
            responses.add(plan().version().response());
            awaitWriteBack();
            writeBacks.add(LivePortfolio.millisSince(began));
            System.out.printf(
                    "round %d: start %d, admitted %d, answered %d, written %d ms%n",
                    round + 1, starts.get(round), admissions.get(round), answers.get(round), writeBacks.get(round));
        }
        System.out.println(
                "tasks at the end:                    " + plan().problem().taskCount());
        System.out.println("start with ${planProject}:           " + LivePortfolio.summary(starts));
        System.out.println("from there to the stored version:    " + LivePortfolio.summary(admissions));
        System.out.println("from a delay to the stored version:  " + LivePortfolio.summary(answers) + " " + responses);
        System.out.println("from a delay to the last write-back: " + LivePortfolio.summary(writeBacks));
    }

    private String start() {
        return engine.start(LivePortfolio.PROCESS, dueAt((25 + random.nextInt(25)) * 1440));
    }

    private TaskKey firstOpenTask(int skipped) {
        LivePlan plan = plan();
        return plan.plan().tasks().stream()
                .sorted(Comparator.comparing(Assignment::start))
                .map(Assignment::key)
                .filter(key ->
                        plan.stateOf(key).taskId() != null && plan.stateOf(key).report() == null)
                .skip(skipped)
                .findFirst()
                .orElseThrow();
    }

    private LivePlan plan() {
        return engine.portfolio().plan().orElseThrow();
    }

    private void awaitWriteBack() throws InterruptedException {
        LivePortfolio.await("the write-back", () -> LivePortfolio.isWrittenBack(engine));
    }
}
