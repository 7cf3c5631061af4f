package io.staffplan.app.generate;

import io.staffplan.model.Link;
import io.staffplan.model.Project;
import io.staffplan.model.Task;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Draws projects: a scope, an architecture, stories that are coded and reviewed, an acceptance test and a deployment. */
record SoftwareProjects(Random random, boolean pools, boolean minLags, boolean earlyWeights) {
    static final String REVIEW = "review";
    static final String DEPLOY = "deploy";

    private static final int HOUR = 60;

    Project project(String id, int arrivalDays) {
        Instant release = Company.START.plus(Duration.ofDays(random.nextInt(arrivalDays)));
        int lateWeight = Family.between(random, 1, 4);
        return Project.builder(id)
                .release(release)
                .due(release.plus(
                        Duration.ofDays(Family.between(random, 16, 35)).plusHours(9)))
                .lateWeight(lateWeight)
                .earlyWeight(earlyWeights ? lateWeight / 4.0 : 0)
                .tasks(tasks())
                .build();
    }

    private List<Task> tasks() {
        List<Task> tasks = new ArrayList<>();
        tasks.add(task("scope", "product", 4, 16).build());
        tasks.add(
                task("architecture", "backend", 4, 12).after(approved("scope")).build());
        List<String> reviews = new ArrayList<>();
        int stories = Family.between(random, 3, 7);
        for (int story = 1; story <= stories; story++) {
            String skill = random.nextInt(5) < 3 ? "backend" : "frontend";
            String basis = story > 1 && random.nextInt(4) == 0
                    ? "code" + Family.between(random, 1, story - 1)
                    : "architecture";
            tasks.add(task("code" + story, skill, 6, 28).after(basis).build());
            tasks.add(task(REVIEW + story, skill, 1, 4)
                    .after("code" + story)
                    .notSameAs(List.of("code" + story))
                    .build());
            reviews.add(REVIEW + story);
        }
        String staging = pools ? Company.STAGING : null;
        tasks.add(task("provision", "platform", 2, 12).after("architecture").build());
        reviews.add("provision");
        tasks.add(task("accept", "testing", 8, 28)
                .after(reviews.toArray(String[]::new))
                .pool(staging)
                .build());
        tasks.add(task(DEPLOY, "platform", 2, 6)
                .after(approved("accept"))
                .pool(staging)
                .build());
        tasks.add(task("hand-over", "product", 2, 8)
                .after("accept")
                .sameAs(List.of("scope"))
                .build());
        return tasks;
    }

    private Task.Builder task(String id, String skill, int leastHours, int mostHours) {
        return Task.builder(id, HOUR * Family.between(random, leastHours, mostHours))
                .skill(skill);
    }

    /** The wait is drawn even if it is not used, so that the option changes nothing else. */
    private List<Link> approved(String task) {
        int wait = 24 * HOUR * Family.between(random, 1, 3);
        return List.of(new Link(task, minLags ? wait : 0, null));
    }
}
