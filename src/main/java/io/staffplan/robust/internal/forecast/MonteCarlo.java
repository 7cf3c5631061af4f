package io.staffplan.robust.internal.forecast;

import io.staffplan.model.Plan;
import io.staffplan.model.Problem;
import io.staffplan.model.Project;
import io.staffplan.model.internal.Timeline;
import io.staffplan.robust.ProjectForecast;
import io.staffplan.robust.Uncertainty;
import java.time.Instant;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Runs the futures, and reads the percentiles off them. */
public final class MonteCarlo {
    /** No more, since the cores belong to the host application. Each run has its own chance, so the result is the same. */
    private static final int THREADS = 2;

    private MonteCarlo() {}

    public static List<ProjectForecast> forecast(
            Problem problem, Plan plan, Uncertainty uncertainty, int runs, long seed) {
        Futures futures = new Futures(problem, plan, uncertainty);
        SplittableRandom random = new SplittableRandom(seed);
        List<SplittableRandom> chances =
                Stream.generate(random::split).limit(runs).toList();
        int[][] ends = new int[problem.projects().size()][runs];
        IntStream.range(0, THREADS).parallel().forEach(thread -> {
            Run run = new Run(futures);
            for (int number = thread; number < runs; number += THREADS) {
                int[] own = run.play(chances.get(number));
                for (int project = 0; project < ends.length; project++) {
                    ends[project][number] = own[project];
                }
            }
        });
        Set<String> known =
                plan.tasks().stream().map(row -> row.key().project()).collect(Collectors.toCollection(HashSet::new));
        plan.parked().forEach(task -> known.remove(task.key().project()));
        return IntStream.range(0, ends.length)
                .filter(project ->
                        known.contains(problem.projects().get(project).id()))
                .mapToObj(project -> summary(problem.projects().get(project), ends[project], futures.instance.timeline))
                .toList();
    }

    private static ProjectForecast summary(Project project, int[] ends, Timeline timeline) {
        Arrays.sort(ends);
        int date = Math.min(timeline.notAfter(project.due()), timeline.notAfter(project.deadline()));
        IntFunction<Instant> percentile = percent -> timeline.instant(ends[(percent * ends.length + 99) / 100 - 1]);
        return new ProjectForecast(
                project.id(),
                percentile.apply(50),
                percentile.apply(80),
                percentile.apply(95),
                (double) Arrays.stream(ends).filter(end -> end <= date).count() / ends.length);
    }
}
