package io.staffplan.benchmark.simulation;

import io.staffplan.model.Absence;
import io.staffplan.model.Assignment;
import io.staffplan.model.Person;
import io.staffplan.model.TaskKey;
import io.staffplan.planning.internal.live.LivePlan;
import io.staffplan.planning.internal.live.Planning;
import io.staffplan.planning.internal.live.PlanningObserver;
import io.staffplan.planning.internal.live.Portfolio;
import io.staffplan.robust.ProjectForecast;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Camunda with the plugin. People start the next task of their plan as soon as it is open. While it is not, they take
 * another of their open tasks once its planned start has come. They report each start, with their own estimate.
 */
final class TaskLists implements Dispatch, PlanningObserver {
    /** By order id, the forecast at its admission. */
    final Map<String, ProjectForecast> promised = new HashMap<>();

    /** Over the versions of the days that count. */
    long reassigned;

    long moved;

    private final Planning planning;
    private final Portfolio portfolio;
    private final World world;
    private final boolean forecasts;
    private final int minutesBetweenPasses;
    private @Nullable LivePlan current;
    private int lastPass;

    /** The rows of the current plan that are not finished, by start. */
    private final List<Assignment> ahead = new ArrayList<>();

    TaskLists(Planning planning, World world, boolean forecasts, int minutesBetweenPasses) {
        this.minutesBetweenPasses = minutesBetweenPasses;
        this.planning = planning;
        this.world = world;
        this.forecasts = forecasts;
        portfolio = planning.portfolio(null);
        portfolio.updateRoster(empty -> world.roster);
        planning.observe(this);
    }

    @Override
    public void published(@Nullable String tenantId, LivePlan plan, Duration took) {
        current = plan;
        ahead.clear();
        ahead.addAll(plan.plan().tasks());
        ahead.sort(Comparator.comparing(Assignment::start));
        if (world.timeline.floor(plan.version().createdAt()) < world.countedUntil) {
            reassigned += plan.version().reassigned();
            moved += plan.version().moved();
        }
    }

    @Override
    public void fellSick(String person, LocalDate day) {
        portfolio.addAbsence(person, new Absence(day, day));
    }

    @Override
    public void finished(Job job) {
        ahead.removeIf(row -> row.key().equals(job.key));
    }

    @Override
    public boolean react(int now, boolean urgent) {
        boolean due = urgent || now - lastPass >= minutesBetweenPasses;
        if (due) {
            planning.planNow();
            lastPass = now;
        }
        return due;
    }

    @Override
    public IntStream turns() {
        return ahead.stream().mapToInt(row -> world.timeline.floor(row.start()));
    }

    @Override
    public void admitted(Order order, String instanceId) {
        if (forecasts && world.counts(order)) {
            portfolio
                    .forecast(Objects.requireNonNull(current))
                    .project(instanceId)
                    .ifPresent(forecast -> promised.put(order.project().id(), forecast));
        }
    }

    @Override
    public Map<Person, Job> choose(List<Person> idle, List<Job> waiting, int now) {
        Map<TaskKey, Job> open = waiting.stream().collect(Collectors.toMap(job -> job.key, job -> job));
        Map<Person, Job> chosen = new LinkedHashMap<>();
        for (Person person : idle) {
            List<Assignment> own = ahead.stream()
                    .filter(row -> row.assignee().equals(person.id()))
                    .toList();
            own.stream()
                    .filter(row -> row.equals(own.get(0)) || world.timeline.floor(row.start()) <= now)
                    .map(row -> open.get(row.key()))
                    .filter(Objects::nonNull)
                    .findFirst()
                    .ifPresent(job -> chosen.put(person, job));
        }
        chosen.forEach((person, job) -> portfolio.reportProgress(job.taskId, job.estimateLeftFor(person)));
        return chosen;
    }
}
