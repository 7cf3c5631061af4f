package io.staffplan.benchmark;

import io.staffplan.benchmark.simulation.Simulation;
import io.staffplan.benchmark.simulation.Tally;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Compares the staffing policies on the same events, and holds the forecasts against what came of them. */
@Command(name = "SimulationBenchmark", mixinStandardHelpOptions = true, showDefaultValues = true)
public final class SimulationBenchmark implements Runnable {
    @Option(names = "--seeds", split = ",")
    private List<Long> seeds = List.of(1L, 2L, 3L, 4L, 5L);

    @Option(names = "--policies", split = ",")
    private List<String> policies = Simulation.POLICIES;

    @Option(names = "--days", description = "Projects that arrive within them count.")
    private int days = 182;

    @Option(names = "--iterations", description = "The steps of each search.")
    private long iterations = 10_000;

    @Option(names = "--pass-every", description = "The least minutes between two planning passes for completed tasks.")
    private int minutesBetweenPasses = 240;

    @Option(names = "--reassign-cost", description = "The plugin's setting, such as 8h.")
    private @Nullable String reassignCost;

    @Option(names = "--idle-cost", description = "Likewise.")
    private @Nullable String idleCost;

    private SimulationBenchmark() {}

    public static void main(String[] args) {
        System.exit(new CommandLine(new SimulationBenchmark()).execute(args));
    }

    @Override
    public void run() {
        System.out.println(
                "policy        seed  projects  late  tardiness  reassigned    moved  by P50  by P80  by P95");
        for (String policy : policies) {
            Tally total = Tally.NONE;
            for (long seed : seeds) {
                Tally tally = Simulation.run(
                        seed,
                        policy,
                        new Simulation.Setup(days, iterations, minutesBetweenPasses, reassignCost, idleCost));
                print(policy, String.valueOf(seed), tally);
                total = total.plus(tally);
            }
            if (seeds.size() > 1) {
                print(policy, "all", total);
            }
        }
    }

    private static void print(String policy, String seed, Tally tally) {
        System.out.printf(
                Locale.ROOT,
                "%-13s %4s %9d %5d %10.1f %11d %8d",
                policy,
                seed,
                tally.projects(),
                tally.late(),
                tally.tardiness(),
                tally.reassigned(),
                tally.moved());
        if (tally.forecast() > 0) {
            IntStream.of(tally.byP50(), tally.byP80(), tally.byP95())
                    .forEach(kept -> System.out.printf(Locale.ROOT, " %6.1f%%", 100.0 * kept / tally.forecast()));
        }
        System.out.println();
    }
}
