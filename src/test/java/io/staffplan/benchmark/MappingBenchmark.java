package io.staffplan.benchmark;

import io.staffplan.camunda.internal.mapping.MappingFixture;
import io.staffplan.camunda.internal.mapping.MappingInput;
import io.staffplan.camunda.internal.mapping.Sketch;
import java.util.Arrays;
import java.util.Map;

/** Times the mapping of 100 running projects with 1,000 tasks left, on an H2 database in memory. */
public final class MappingBenchmark extends MappingFixture {

    private static final int WARM_UP_RUNS = 30;
    private static final int TIMED_RUNS = 21;

    private MappingBenchmark() {}

    public static void main(String[] args) {
        new MappingBenchmark().run();
        ENGINE.close();
    }

    private void run() {
        deploy(Sketch.process("p")
                .tasks("a", "b", "c", "d", "e", "f", "g", "h", "i")
                .task("j", "work=${size}", "skill=dev", "notSameAs=a")
                .task("k", "work=2d", "skill=qa", "minLag=1h")
                .step("parallelGateway", "fork")
                .step("parallelGateway", "join")
                .path("start a fork b c d join h i j k end")
                .path("fork e f g join"));
        for (int project = 0; project < 100; project++) {
            RUNTIME.startProcessInstanceByKey("p", Map.of("size", "3d", "staffingDue", "2027-06-01"));
            completeAs("ann", "a");
        }
        MappingInput input = input();
        long[] nanos = new long[WARM_UP_RUNS + TIMED_RUNS];
        int tasks = 0;
        for (int run = 0; run < nanos.length; run++) {
            // A write between runs keeps H2 from answering out of its cache of results.
            RUNTIME.deleteProcessInstance(RUNTIME.startProcessInstanceByKey("p").getId(), "benchmark");
            long start = System.nanoTime();
            tasks = mapper.mapTenant(null, input).stream()
                    .mapToInt(mapped -> mapped.project().tasks().size())
                    .sum();
            nanos[run] = System.nanoTime() - start;
        }
        Arrays.sort(nanos, WARM_UP_RUNS, nanos.length);
        System.out.printf(
                "%d tasks mapped in %d ms (median)%n", tasks, nanos[WARM_UP_RUNS + TIMED_RUNS / 2] / 1_000_000);
    }
}
