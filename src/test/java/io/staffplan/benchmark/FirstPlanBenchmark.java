package io.staffplan.benchmark;

import io.staffplan.format.ProblemFile;
import io.staffplan.model.Problem;
import io.staffplan.solve.SolveOptions;
import io.staffplan.solve.Solvers;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;

/** Times the way from a problem file to a first plan, in a cold JVM and a warm one, and measures the live heap. */
public final class FirstPlanBenchmark {
    private static final int WARMING_RUNS = 3;

    private FirstPlanBenchmark() {}

    public static void main(String[] args) {
        long began = System.nanoTime();
        Problem problem = ProblemFile.read(Path.of(args[0])).problem();
        long reading = millisSince(began);
        long cold = millisToFirstPlan(problem);
        long liveBytes = atFirstPlan(problem, FirstPlanBenchmark::liveHeap);
        IntStream.range(0, WARMING_RUNS).forEach(run -> millisToFirstPlan(problem));
        // Another start keeps it from using the calendars of the runs before.
        long warm = millisToFirstPlan(problem.withStart(problem.start().plus(Duration.ofMinutes(1))));
        System.out.printf(
                "%d tasks: read in %d ms; from then, planned in %d ms cold and %d ms warm; %d MB live%n",
                problem.taskCount(), reading, cold, warm, liveBytes >> 20);
    }

    private static long millisToFirstPlan(Problem problem) {
        long began = System.nanoTime();
        return atFirstPlan(problem, () -> millisSince(began));
    }

    private static long atFirstPlan(Problem problem, LongSupplier gauge) {
        AtomicLong reading = new AtomicLong(-1);
        Solvers.auto()
                .solve(
                        problem,
                        SolveOptions.builder()
                                .iterations(0)
                                .listener(found -> reading.compareAndSet(-1, gauge.getAsLong()))
                                .build());
        return reading.get();
    }

    private static long millisSince(long nanos) {
        return Duration.ofNanos(System.nanoTime() - nanos).toMillis();
    }

    private static long liveHeap() {
        System.gc();
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }
}
