package io.staffplan.benchmark;

import static io.staffplan.testing.Processes.begin;
import static io.staffplan.testing.Processes.chain;
import static io.staffplan.testing.Processes.then;

import io.staffplan.camunda.StaffplanPlugin;
import io.staffplan.model.Person;
import io.staffplan.testing.Problems;
import io.staffplan.testing.TestEngine;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.camunda.bpm.engine.impl.jobexecutor.DefaultJobExecutor;
import org.camunda.bpm.engine.impl.util.ClockUtil;

/** A company on a real engine, for the benchmarks of live planning: the worker and the job executor run as they do for users. */
final class LivePortfolio {
    static final String PROCESS = "project";
    private static final List<String> SKILLS = List.of("design", "backend", "frontend", "qa");

    private LivePortfolio() {}

    static TestEngine node(String jdbcUrl, Consumer<StaffplanPlugin> settings) {
        ClockUtil.offset(Duration.between(Instant.now(), Problems.START).toMillis());
        return new TestEngine(
                jdbcUrl,
                plugin -> {
                    plugin.setWorker(true);
                    plugin.setIterations(0);
                    plugin.setForecast(true);
                    settings.accept(plugin);
                },
                configuration -> {
                    DefaultJobExecutor jobs = new DefaultJobExecutor();
                    // The default of five minutes is how long the jobs of a killed node would lie.
                    jobs.setLockTimeInMillis(5000);
                    jobs.setWaitTimeInMillis(500);
                    jobs.setMaxWait(1000);
                    configuration.setJobExecutor(jobs);
                    configuration.setJobExecutorActivate(true);
                });
    }

    /** Everybody has one skill at full speed and one at 0.7.  */
    static void hire(TestEngine engine, int people) {
        engine.hire(IntStream.range(0, people)
                .mapToObj(each -> Person.builder("person" + each)
                        .skills(Map.of(SKILLS.get(each % 4), 1.0, SKILLS.get((each + 1) % 4), 0.7))
                        .build())
                .toArray(Person[]::new));
    }

    /** A chain of tasks of 2 to 16 hours. */
    static void deploy(TestEngine engine, int tasks, boolean withDelegate) {
        Random random = new Random(1);
        String[] chain = IntStream.range(0, tasks)
                .mapToObj(each -> "task" + each + " " + (2 + random.nextInt(15)) + "h " + SKILLS.get(each % 4))
                .toArray(String[]::new);
        engine.deploy(then(
                        withDelegate
                                ? begin(PROCESS).serviceTask().camundaDelegateExpression("${planProject}")
                                : begin(PROCESS),
                        chain)
                .endEvent()
                .done());
    }

    /** Waits for at most a minute. */
    static void await(String what, BooleanSupplier condition) throws InterruptedException {
        long end = System.nanoTime() + Duration.ofMinutes(1).toNanos();
        while (!condition.getAsBoolean()) {
            if (System.nanoTime() - end > 0) {
                throw new AssertionError("Waited in vain for " + what);
            }
            Thread.sleep(10);
        }
    }

    static boolean isWrittenBack(TestEngine engine) {
        return engine.count("STAFFPLAN_REQUEST") + engine.count("ACT_RU_JOB") == 0;
    }

    static String summary(List<Long> millis) {
        List<Long> sorted = millis.stream().sorted().toList();
        return "median %d ms, worst %d ms of %d"
                .formatted(sorted.get(sorted.size() / 2), sorted.get(sorted.size() - 1), sorted.size());
    }

    static long millisSince(long nanos) {
        return Duration.ofNanos(System.nanoTime() - nanos).toMillis();
    }
}
