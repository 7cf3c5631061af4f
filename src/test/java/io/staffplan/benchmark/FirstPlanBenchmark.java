package io.staffplan.benchmark;

import io.staffplan.format.ProblemFile;
import io.staffplan.model.Plan;
import io.staffplan.model.Problem;
import io.staffplan.solve.SolveOptions;
import io.staffplan.solve.Solvers;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicLong;

/** Times the way from a problem file to a first plan in a cold JVM, and measures the heap that is live by then. */
public final class FirstPlanBenchmark {
    private FirstPlanBenchmark() {}

    public static void main(String[] args) {
        long began = System.nanoTime();
        Problem problem = ProblemFile.read(Path.of(args[0])).problem();
        long read = System.nanoTime();
        AtomicLong found = new AtomicLong();
        Plan plan = Solvers.auto()
                .solve(
                        problem,
                        SolveOptions.builder()
                                .iterations(0)
                                .listener(first -> found.compareAndSet(0, System.nanoTime()))
                                .build());
        long planned = System.nanoTime();

        AtomicLong liveBytes = new AtomicLong();
        Solvers.auto()
                .solve(
                        problem,
                        SolveOptions.builder()
                                .iterations(0)
                                .listener(first -> liveBytes.set(liveHeap()))
                                .build());
        System.out.printf(
                "%d tasks: read in %d ms; from then, planned in %d ms and checked in %d ms; %d MB live%n",
                plan.tasks().size(),
                (read - began) / 1_000_000,
                (found.get() - read) / 1_000_000,
                (planned - read) / 1_000_000,
                liveBytes.get() >> 20);
    }

    private static long liveHeap() {
        System.gc();
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }
}
