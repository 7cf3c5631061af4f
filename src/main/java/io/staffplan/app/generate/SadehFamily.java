package io.staffplan.app.generate;

import io.staffplan.format.ProblemJson;
import io.staffplan.format.ShopOptions;
import io.staffplan.format.internal.shop.ShopProblem;
import io.staffplan.format.internal.shop.ShopProblem.Operation;
import io.staffplan.model.Objective;
import io.staffplan.model.Problem;
import io.staffplan.model.internal.Faults;
import io.staffplan.solve.SolveOptions;
import io.staffplan.solve.Solvers;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/**
 * Job shops with time windows in Sadeh and Fox's six classes: ten jobs on five machines, three widths of the range that
 * releases and deadlines are drawn from, and one or two bottlenecks that every job visits at the same step.
 */
@Command(name = "sadeh", description = "A job shop with time windows, as problem JSON.", showDefaultValues = true)
final class SadehFamily extends Family {
    private static final int JOBS = 10;
    private static final int MACHINES = 5;
    private static final Map<String, Double> RANGES = Map.of("wide", 0.2, "median", 0.1, "tight", 0.0);

    @Option(names = "--range", paramLabel = "NAME", description = "Of releases and deadlines: wide, median or tight.")
    private String range = "wide";

    @Option(names = "--bottlenecks", paramLabel = "N", description = "1 or 2.")
    private int bottlenecks = 1;

    @Option(names = "--unchecked", description = "Keeps the first draw, though it may have no plan.")
    private boolean unchecked;

    @Override
    void check(Faults faults) {
        checkRange(faults, "--bottlenecks", bottlenecks, 1, 2);
        if (!RANGES.containsKey(range)) {
            faults.unknown("--range", range, "range", RANGES.keySet());
        }
    }

    @Override
    String name(long ownSeed) {
        return "sadeh-" + range + "-" + bottlenecks + (unchecked ? "-unchecked-" : "-") + ownSeed + ".json";
    }

    @Override
    String text(long ownSeed) {
        Random random = randomOf(ownSeed);
        Problem problem = draw(random);
        while (!unchecked && !hasPlan(problem)) {
            problem = draw(random);
        }
        return ProblemJson.write(problem);
    }

    private Problem draw(Random random) {
        double width = Objects.requireNonNull(RANGES.get(range));
        // One job's mean length and the nine others' mean time on a bottleneck; 149 in the published tight class.
        int length = 144 + 5 * bottlenecks;
        double horizon = length * (1 + 0.1 * (bottlenecks - 1) + width);
        Problem shop =
                ShopProblem.of(Stream.generate(() -> job(random)).limit(JOBS).toList(), ShopOptions.NONE);
        return shop.withProjects(shop.projects().stream()
                .map(job -> job.toBuilder()
                        .release(after(shop, horizon * width * random.nextDouble()))
                        .deadline(after(shop, horizon * (1 - width * random.nextDouble())))
                        .build())
                .toList());
    }

    private List<Operation> job(Random random) {
        Set<Integer> fixed = bottlenecks == 1 ? Set.of(2) : Set.of(1, 3);
        List<Integer> others = IntStream.range(0, MACHINES)
                .filter(machine -> !fixed.contains(machine))
                .boxed()
                .collect(Collectors.toCollection(ArrayList::new));
        return IntStream.range(0, MACHINES)
                .mapToObj(step -> fixed.contains(step)
                        ? Operation.on(step, between(random, 8, 16))
                        : Operation.on(others.remove(random.nextInt(others.size())), between(random, 3, 11)))
                .toList();
    }

    /** Without due dates every plan has no tardiness, so the first one ends the search. */
    private static boolean hasPlan(Problem problem) {
        return Solvers.named("cp-sat")
                .solve(
                        problem.withObjective(Objective.TARDINESS),
                        SolveOptions.builder().iterations(100_000).build())
                .status()
                .hasPlan();
    }

    private static Instant after(Problem shop, double minutes) {
        return shop.start().plus(Duration.ofMinutes(Math.round(minutes)));
    }
}
