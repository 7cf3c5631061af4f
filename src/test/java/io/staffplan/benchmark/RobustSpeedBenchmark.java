package io.staffplan.benchmark;

import io.staffplan.app.Main;
import io.staffplan.format.ProblemJson;
import io.staffplan.model.Plan;
import io.staffplan.model.Problem;
import io.staffplan.model.Project;
import io.staffplan.robust.BufferOptions;
import io.staffplan.robust.Buffers;
import io.staffplan.robust.CarryOver;
import io.staffplan.robust.Forecast;
import io.staffplan.robust.Uncertainty;
import io.staffplan.solve.SolveOptions;
import io.staffplan.solve.Solvers;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import java.util.List;
import java.util.Map;

/** Times a forecast of 1,000 tasks, and buffers and repair from 1,000 to 100,000 tasks. */
public final class RobustSpeedBenchmark {
    private static final int PROJECTS_OF_1000_TASKS = 64;
    private static final int PEOPLE_OF_1000_TASKS = 40;
    private static final BufferOptions LIVE = BufferOptions.live(0.1);

    /** About what keeps these people fully busy. */
    private static final double ARRIVALS_A_DAY = 1.2;

    private RobustSpeedBenchmark() {}

    public static void main(String[] args) {
        for (int scale : new int[] {1, 10, 100}) {
            Problem problem = portfolio(scale);
            Plan plan = Solvers.auto()
                    .solve(problem, SolveOptions.builder().iterations(0).build());
            System.out.println(problem.taskCount() + " tasks");
            if (scale == 1) {
                Project arriving = problem.projects().get(0).toBuilder()
                        .release(null)
                        .due(problem.start().plus(Duration.ofDays(25)))
                        .build();
                Uncertainty uncertainty = new Uncertainty(
                        Uncertainty.ASSUMED_SPREAD,
                        Map.of(),
                        Map.of(),
                        List.of(new Uncertainty.Arrivals(arriving, ARRIVALS_A_DAY)));
                time("forecast of 1,000 runs, with arrivals", () -> Forecast.of(problem, plan, uncertainty, 1000, 1));
            }
            Problem dayLater = problem.withStart(problem.start().plus(Duration.ofDays(1)));
            time("measure", () -> Buffers.measure(problem, plan, LIVE));
            time("spread", () -> Buffers.spread(problem, plan, LIVE));
            time("carry over", () -> CarryOver.of(dayLater, plan, LIVE).orElseThrow());
        }
    }

    private static Problem portfolio(int scale) {
        StringWriter file = new StringWriter();
        Main.run(
                new PrintWriter(file),
                new PrintWriter(new StringWriter()),
                "generate",
                "portfolio",
                "--projects=" + scale * PROJECTS_OF_1000_TASKS,
                "--staff=" + scale * PEOPLE_OF_1000_TASKS);
        return ProblemJson.read(file.toString());
    }

    private static void time(String what, Runnable work) {
        long[] millis = new long[2];
        for (int attempt = 0; attempt < millis.length; attempt++) {
            long started = System.nanoTime();
            work.run();
            millis[attempt] = Duration.ofNanos(System.nanoTime() - started).toMillis();
        }
        System.out.printf("  %-40s first %5d ms, again %5d ms%n", what, millis[0], millis[1]);
    }
}
