package io.staffplan.testing;

import io.staffplan.model.Objective;
import io.staffplan.model.Person;
import io.staffplan.model.Problem;
import io.staffplan.model.Project;
import io.staffplan.model.Roster;
import io.staffplan.model.Task;
import io.staffplan.model.WorkCalendar;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Short ways to write problems by hand. */
public final class Problems {
    /** A Monday at 09:00 UTC, when office hours open. */
    public static final Instant START = Instant.parse("2027-03-01T09:00:00Z");

    public static final int HOUR = 60;
    public static final int DAY = 8 * HOUR;
    public static final WorkCalendar ALWAYS = WorkCalendar.roundTheClock("always");

    private Problems() {}

    /** The moment that many elapsed minutes after the start. */
    public static Instant at(long minutes) {
        return START.plusSeconds(60 * minutes);
    }

    /** Somebody on office hours in UTC, with each skill at speed 1. */
    public static Person person(String id, String... skills) {
        return Person.builder(id)
                .skills(Stream.of(skills).collect(Collectors.toMap(skill -> skill, skill -> 1.0)))
                .build();
    }

    /** Somebody who works round the clock. */
    public static Person machine(String id, String... skills) {
        return person(id, skills).toBuilder().calendar(ALWAYS.id()).build();
    }

    public static Problem problem(Objective objective, List<Person> staff, Project... projects) {
        return new Problem(
                START, ZoneOffset.UTC, objective, new Roster(List.of(ALWAYS), staff, List.of()), List.of(projects));
    }

    /** A job shop under makespan. Each job is pairs of a machine's number and a duration. */
    public static Problem shop(int[]... jobs) {
        Set<String> machines = new TreeSet<>();
        Project[] projects = new Project[jobs.length];
        for (int job = 0; job < jobs.length; job++) {
            List<Task> tasks = new ArrayList<>();
            for (int step = 0; 2 * step < jobs[job].length; step++) {
                String machine = String.valueOf(jobs[job][2 * step]);
                machines.add(machine);
                Task.Builder task = Task.builder(String.valueOf(step), jobs[job][2 * step + 1])
                        .candidates(List.of(machine));
                tasks.add((step == 0 ? task : task.after(String.valueOf(step - 1))).build());
            }
            projects[job] = Project.builder(String.valueOf(job)).tasks(tasks).build();
        }
        return problem(
                Objective.MAKESPAN, machines.stream().map(Problems::machine).toList(), projects);
    }
}
