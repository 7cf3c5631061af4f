package io.staffplan.benchmark.simulation;

import io.staffplan.model.Project;
import io.staffplan.model.Task;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;

/**
 * A project that a customer will order.
 *
 * @param project its release is the moment at which it arrives, and its work is the estimate
 * @param features how many features it builds, which decides its process model
 * @param actualWork by task, what it will really take at speed 1; no policy sees this
 */
record Order(Project project, int features, Map<String, Double> actualWork) {
    static final int FEWEST_FEATURES = 3;
    static final int MOST_FEATURES = 7;
    static final double SIGMA = 0.35;

    /** The mean of the estimates that {@link #tasks} draws. */
    static final double MEAN_ESTIMATE = 180 * 60;

    private static final int HALF_DAY = 240;
    private static final int[] WEIGHTS = {1, 1, 2, 4};

    static Order draw(String id, Instant arrival, Random random) {
        int features = random.nextInt(FEWEST_FEATURES, MOST_FEATURES + 1);
        Project project = Project.builder(id)
                .release(arrival)
                .due(arrival.plus(Duration.ofDays(random.nextInt(14, 31)).plusHours(10)))
                .lateWeight(WEIGHTS[random.nextInt(WEIGHTS.length)])
                .tasks(tasks(features, random))
                .build();
        Map<String, Double> actual = new HashMap<>();
        project.tasks().forEach(task -> actual.put(task.id(), task.work() * Math.exp(SIGMA * random.nextGaussian())));
        return new Order(project, features, actual);
    }

    /** The same links for the same number of features; the estimates, and each feature's skill, are drawn. */
    static List<Task> tasks(int features, Random random) {
        List<Task.Builder> tasks = new ArrayList<>();
        tasks.add(task("specify", "analysis", 5, random));
        tasks.add(task("design", "backend", 4, random).after("specify"));
        String[] reviews = new String[features];
        for (int feature = 1; feature <= features; feature++) {
            String skill = random.nextBoolean() ? "backend" : "frontend";
            String build = "build" + feature;
            reviews[feature - 1] = "review" + feature;
            tasks.add(task(build, skill, 8, random).after("design"));
            tasks.add(task(reviews[feature - 1], skill, 1, random).after(build).notSameAs(List.of(build)));
        }
        tasks.add(task("integrate", "backend", 3, random).after(reviews).sameAs(List.of("design")));
        tasks.add(task("test", "qa", 8, random).after("integrate"));
        tasks.add(task("document", "analysis", 3, random).after("integrate"));
        tasks.add(task("stage", "ops", 3, random).after("design"));
        tasks.add(task("release", "ops", 2, random).after("test", "document", "stage"));
        return tasks.stream().map(Task.Builder::build).toList();
    }

    Instant arrival() {
        return Objects.requireNonNull(project.release());
    }

    Instant due() {
        return Objects.requireNonNull(project.due());
    }

    private static Task.Builder task(String id, String skill, int mostHalfDays, Random random) {
        return Task.builder(id, HALF_DAY * random.nextInt(1, mostHalfDays + 1)).skill(skill);
    }
}
