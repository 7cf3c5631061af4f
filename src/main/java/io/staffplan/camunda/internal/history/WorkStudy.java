package io.staffplan.camunda.internal.history;

import io.staffplan.camunda.internal.history.HistoryTables.CompletedTask;
import io.staffplan.camunda.internal.mapping.MappingSettings;
import io.staffplan.camunda.internal.mapping.bpmn.ProcessModel;
import io.staffplan.camunda.internal.mapping.bpmn.PropertyValues;
import io.staffplan.camunda.internal.mapping.bpmn.StaffingProperty;
import io.staffplan.camunda.internal.mapping.bpmn.Step;
import io.staffplan.camunda.internal.mapping.expression.Expressions;
import io.staffplan.camunda.internal.mapping.expression.Variables;
import io.staffplan.format.Durations;
import io.staffplan.model.Person;
import io.staffplan.model.Roster;
import io.staffplan.model.internal.Faults;
import io.staffplan.model.internal.Timeline;
import io.staffplan.model.internal.WorkingTime;
import io.staffplan.planning.internal.state.Insights;
import io.staffplan.planning.internal.state.TaskField;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Splits the time that each completed task was open into waiting and work. The engine does not record when work began,
 * so that is taken to be the latest of: the task's opening, its assignment, its planned start, and the moment that its
 * assignee completed the task before.
 */
final class WorkStudy {

    private record Activity(String process, String id) {}

    /** The estimate is null where the model's expression cannot be read from history. */
    private record Case(
            Activity activity,
            Step step,
            CompletedTask task,
            @Nullable String skill,
            @Nullable Integer estimate) {}

    private record Sample(Case of, double actual, int waiting) {}

    private final Roster roster;
    private final MappingSettings settings;
    private final Timeline timeline;
    private final List<Case> cases = new ArrayList<>();
    private final Map<Activity, String> names = new HashMap<>();

    WorkStudy(Roster roster, MappingSettings settings, Instant since) {
        this.roster = roster;
        this.settings = settings;
        timeline = new Timeline(since.truncatedTo(ChronoUnit.MINUTES), settings.zone(), roster);
    }

    void add(ProcessModel model, CompletedTask task, Variables processVariables) {
        model.step(task.activityId()).ifPresent(step -> {
            Activity activity = new Activity(model.key(), step.id());
            Variables variables = processVariables.withInputs(step.inputs());
            names.put(activity, step.label());
            cases.add(new Case(activity, step, task, skillOf(step, variables), estimateOf(step, variables)));
        });
    }

    Insights insights(List<Insights.Branch> branches, List<Insights.Arrivals> arrivals) {
        List<Sample> samples = new ArrayList<>();
        cases.stream()
                .sorted(Comparator.comparing((Case one) -> one.task().ended())
                        .thenComparing(one -> one.task().opened()))
                .collect(Collectors.groupingBy(
                        one -> Objects.requireNonNullElse(one.task().assignee(), ""),
                        TreeMap::new,
                        Collectors.toList()))
                .forEach((assignee, own) -> measure(assignee, own, samples));
        List<Insights.Activity> activities =
                samples.stream()
                        .collect(Collectors.groupingBy(sample -> sample.of().activity()))
                        .entrySet()
                        .stream()
                        .map(entry -> summary(entry.getKey(), entry.getValue()))
                        .sorted(Comparator.comparing(Insights.Activity::process)
                                .thenComparing(Insights.Activity::activity))
                        .toList();
        // The default work is nobody's estimate, so it says nothing of how well people estimate.
        Insights.Spread overall = spreadOf(samples.stream()
                .filter(sample -> sample.of().step().property(StaffingProperty.WORK) != null)
                .toList());
        return new Insights(
                activities,
                branches,
                bottlenecks(samples, Case::skill),
                bottlenecks(samples, one -> one.task().assignee()),
                overall.samples() == 0 ? null : overall,
                arrivals);
    }

    private void measure(String assignee, List<Case> inOrderOfEnd, List<Sample> samples) {
        Person person =
                roster.person(assignee).orElseGet(() -> Person.builder(assignee).build());
        WorkingTime hours = timeline.workingTime(person);
        boolean oneAtATime = !assignee.isEmpty() && person.capacity() == 1;
        Instant previousEnd = null;
        for (Case one : inOrderOfEnd) {
            CompletedTask task = one.task();
            boolean plannedStart = one.step().detail() instanceof Step.People people
                    && !people.setByModel().contains(TaskField.FOLLOW_UP_DATE);
            int opened = hours.workedUntil(timeline.floor(task.opened()));
            int ended = hours.workedUntil(timeline.floor(task.ended()));
            // A moment that leaves no time to work cannot be the start, as when somebody completes two tasks at once.
            int started = Stream.of(
                            task.assigned(), plannedStart ? task.followUp() : null, oneAtATime ? previousEnd : null)
                    .filter(Objects::nonNull)
                    .mapToInt(moment -> hours.workedUntil(timeline.floor(moment)))
                    .filter(worked -> worked < ended)
                    .reduce(opened, Math::max);
            double speed = one.skill() == null ? 1 : person.skills().getOrDefault(one.skill(), 1.0);
            if (started < ended) {
                samples.add(new Sample(one, (ended - started) * speed, started - opened));
            }
            previousEnd = task.ended();
        }
    }

    private Insights.Activity summary(Activity activity, List<Sample> samples) {
        double[] estimates = samples.stream()
                .map(sample -> sample.of().estimate())
                .filter(Objects::nonNull)
                .mapToDouble(Integer::doubleValue)
                .toArray();
        return new Insights.Activity(
                activity.process(),
                activity.id(),
                names.getOrDefault(activity, activity.id()),
                samples.size(),
                estimates.length == 0 ? settings.defaultWork() : (int) Math.round(Statistics.median(estimates)),
                median(samples, Sample::actual),
                median(samples, Sample::waiting),
                spreadOf(samples));
    }

    private static int median(List<Sample> samples, ToDoubleFunction<Sample> minutes) {
        return (int) Math.round(
                Statistics.median(samples.stream().mapToDouble(minutes).toArray()));
    }

    private static Insights.Spread spreadOf(List<Sample> samples) {
        return Statistics.spread(samples.stream()
                .mapToDouble(sample ->
                        sample.actual() / Objects.requireNonNullElse(sample.of().estimate(), 0))
                .filter(Double::isFinite)
                .toArray());
    }

    private static List<Insights.Bottleneck> bottlenecks(List<Sample> samples, Function<Case, @Nullable String> idOf) {
        Map<String, Insights.Bottleneck> byId = new TreeMap<>();
        for (Sample sample : samples) {
            String id = idOf.apply(sample.of());
            if (id != null) {
                byId.merge(
                        id,
                        new Insights.Bottleneck(id, 1, sample.waiting()),
                        (sum, one) -> new Insights.Bottleneck(id, sum.samples() + 1, (int)
                                Math.min(Integer.MAX_VALUE, (long) sum.waiting() + one.waiting())));
            }
        }
        return byId.values().stream()
                .sorted(Comparator.comparingInt(Insights.Bottleneck::waiting).reversed())
                .toList();
    }

    private static @Nullable String skillOf(Step step, Variables variables) {
        if (!(step.detail() instanceof Step.People people)) {
            return null;
        }
        return Expressions.text(step.property(StaffingProperty.SKILL), variables)
                .or(() -> Expressions.text(people.groups(), variables))
                .orElse(people.lane());
    }

    private @Nullable Integer estimateOf(Step step, Variables variables) {
        String source = step.property(StaffingProperty.WORK);
        if (source == null) {
            return settings.defaultWork();
        }
        return Expressions.text(source, variables)
                .flatMap(text -> PropertyValues.work("", text, new Faults()))
                .map(Durations.Estimate::likeliest)
                .orElse(null);
    }
}
