package io.staffplan.format.internal.shop;

import io.staffplan.format.ShopOptions;
import io.staffplan.model.BadInputException;
import io.staffplan.model.Link;
import io.staffplan.model.Objective;
import io.staffplan.model.Person;
import io.staffplan.model.Pool;
import io.staffplan.model.Problem;
import io.staffplan.model.Project;
import io.staffplan.model.Roster;
import io.staffplan.model.Task;
import io.staffplan.model.WorkCalendar;
import io.staffplan.model.internal.Faults;
import io.staffplan.model.internal.ProblemValidation;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Makes a problem of a shop: jobs are projects, machines are people who never rest, and a time unit is a minute. */
public final class ShopProblem {
    private static final WorkCalendar ALWAYS = WorkCalendar.roundTheClock("always");
    private static final String OPERATORS = "operators";

    private ShopProblem() {}

    /** One step of a job, with its duration on each machine that can do it. */
    public record Operation(Map<Integer, Integer> durations) {
        public static Operation on(int machine, int duration) {
            return new Operation(Map.of(machine, duration));
        }

        int shortest() {
            return Collections.min(durations.values());
        }
    }

    public static long unitsOf(Instant time) {
        return Duration.between(Instant.EPOCH, time).toMinutes();
    }

    /** Refuses options or durations that are out of range with a {@link BadInputException}. */
    public static Problem of(List<List<Operation>> jobs, ShopOptions options) {
        Faults faults = new Faults();
        Double maxLag = options.maxLag();
        if (maxLag != null && !(maxLag >= 0)) {
            faults.add("max lag", maxLag, "is not 0 or more", "Use 0 for no-wait, or a multiple such as 0.5.");
            faults.throwIfAny("The problem");
        }
        Set<Integer> machines = new TreeSet<>();
        List<Project> projects = new ArrayList<>();
        for (List<Operation> job : jobs) {
            job.forEach(operation -> machines.addAll(operation.durations().keySet()));
            projects.add(Project.builder(String.valueOf(projects.size()))
                    .tasks(tasksOf(job, options))
                    .build());
        }
        List<Person> staff = machines.stream()
                .map(machine ->
                        Person.builder(machine.toString()).calendar(ALWAYS.id()).build())
                .toList();
        Integer operators = options.operators();
        List<Pool> pools = operators == null ? List.of() : List.of(new Pool(OPERATORS, operators));
        Problem problem = new Problem(
                Instant.EPOCH, ZoneOffset.UTC, Objective.MAKESPAN, new Roster(List.of(ALWAYS), staff, pools), projects);
        faults.addAll(problem.faults());
        faults.throwIfAny("The problem");
        return problem;
    }

    private static List<Task> tasksOf(List<Operation> job, ShopOptions options) {
        Integer longestWait = longestWait(job, options.maxLag());
        List<Task> tasks = new ArrayList<>();
        for (Operation operation : job) {
            int step = tasks.size();
            Map<String, Integer> workBy = new LinkedHashMap<>();
            operation.durations().forEach((machine, duration) -> workBy.put(machine.toString(), duration));
            Task.Builder task = Task.builder(String.valueOf(step), operation.shortest())
                    .pool(options.operators() == null ? null : OPERATORS)
                    .after(step == 0 ? List.of() : List.of(new Link(String.valueOf(step - 1), 0, longestWait)));
            tasks.add(
                    (workBy.size() == 1 ? task.candidates(List.copyOf(workBy.keySet())) : task.workBy(workBy)).build());
        }
        return tasks;
    }

    private static @Nullable Integer longestWait(List<Operation> job, @Nullable Double maxLag) {
        if (maxLag == null) {
            return null;
        }
        long total = job.stream().mapToLong(Operation::shortest).sum();
        return (int) Math.min(maxLag * total / job.size(), ProblemValidation.LONGEST_DURATION);
    }
}
