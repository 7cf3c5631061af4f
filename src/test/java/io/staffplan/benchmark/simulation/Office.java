package io.staffplan.benchmark.simulation;

import io.staffplan.model.Person;
import io.staffplan.model.Task;
import io.staffplan.model.TaskKey;
import io.staffplan.model.internal.WorkingTime;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.Date;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camunda.bpm.engine.ProcessEngine;
import org.camunda.bpm.engine.impl.util.ClockUtil;

/** Moves the engine's clock from event to event, and does in the engine what the world's customers and people do. */
final class Office {
    private static final int DAY = 24 * 60;

    /** One person at one task, from a minute on. */
    private record Stint(Person person, Job job, int from, int end) {}

    private final World world;
    private final ProcessEngine engine;
    private final Dispatch dispatch;
    private final Deque<Order> coming;
    private final Map<String, Order> running = new LinkedHashMap<>();
    private final Map<String, Stint> stints = new TreeMap<>();
    private final Map<String, Job> open = new LinkedHashMap<>();
    private final Map<String, Instant> ends = new HashMap<>();
    private int now;

    Office(World world, ProcessEngine engine, Dispatch dispatch) {
        this.world = world;
        this.engine = engine;
        this.dispatch = dispatch;
        coming = new ArrayDeque<>(world.orders);
    }

    /** Plays until every order that counts is delivered, and returns when each was, by its id. */
    Map<String, Instant> play() {
        while (now < world.countedUntil || running.values().stream().anyMatch(world::counts)) {
            if (now > 2 * world.lastMinute) {
                throw new IllegalStateException("Projects are still running long after the last one arrived.");
            }
            ClockUtil.setCurrentTime(Date.from(world.timeline.instant(now)));
            LocalDate today = LocalDate.ofInstant(world.timeline.instant(now), World.ZONE);
            boolean morning = now % DAY == 0 && today.getDayOfWeek().compareTo(DayOfWeek.FRIDAY) <= 0;
            if (morning) {
                world.sickOn.getOrDefault(today, List.of()).forEach(person -> dispatch.fellSick(person, today));
            }
            Set<String> touched = completeTasks();
            Map<String, Order> started = startOrders();
            touched.addAll(started.keySet());
            if (morning || !touched.isEmpty()) {
                boolean anyTask = dispatch.react(now, morning || !started.isEmpty());
                started.forEach((instanceId, order) -> dispatch.admitted(order, instanceId));
                readTaskList(anyTask ? running.keySet() : touched);
            }
            startWork();
            now = nextEvent();
        }
        return ends;
    }

    /** Returns the instances that have moved on. */
    private Set<String> completeTasks() {
        List<Stint> over =
                stints.values().stream().filter(stint -> stint.end == now).toList();
        for (Stint stint : over) {
            if (stint.job.assignee == null) {
                engine.getTaskService().setAssignee(stint.job.taskId, stint.person.id());
            }
            engine.getTaskService().complete(stint.job.taskId);
            dispatch.finished(stint.job);
            stints.remove(stint.person.id());
            open.remove(stint.job.taskId);
            List<Task> tasks = stint.job.order.project().tasks();
            if (stint.job.task.equals(tasks.get(tasks.size() - 1))) {
                running.remove(stint.job.key.project());
                ends.put(stint.job.order.project().id(), world.timeline.instant(now));
            }
        }
        return over.stream().map(stint -> stint.job.key.project()).collect(Collectors.toCollection(HashSet::new));
    }

    private Map<String, Order> startOrders() {
        Map<String, Order> started = new LinkedHashMap<>();
        while (!coming.isEmpty() && world.timeline.floor(coming.element().arrival()) == now) {
            Order order = coming.remove();
            String instanceId = engine.getRuntimeService()
                    .startProcessInstanceByKey(
                            Models.keyOf(order.features()), order.project().id(), Models.variablesOf(order))
                    .getId();
            started.put(instanceId, order);
        }
        running.putAll(started);
        return started;
    }

    /** A task that has gone to somebody else is put down, and what was done on it stays done. */
    private void readTaskList(Set<String> instances) {
        if (instances.isEmpty()) {
            return;
        }
        for (org.camunda.bpm.engine.task.Task task : engine.getTaskService()
                .createTaskQuery()
                .processInstanceIdIn(instances.toArray(String[]::new))
                .orderByTaskId()
                .asc()
                .list()) {
            Order order = Objects.requireNonNull(running.get(task.getProcessInstanceId()));
            TaskKey key = new TaskKey(task.getProcessInstanceId(), task.getTaskDefinitionKey());
            open.computeIfAbsent(task.getId(), id -> new Job(id, order, key)).assignee = task.getAssignee();
        }
        for (Stint stint : List.copyOf(stints.values())) {
            if (stint.job.assignee != null && !stint.job.assignee.equals(stint.person.id())) {
                stint.job.workOn(stint.person, hoursOf(stint.person).workBetween(stint.from, now));
                stints.remove(stint.person.id());
            }
        }
    }

    private void startWork() {
        List<Person> idle = notBusy()
                .filter(person -> hoursOf(person).nextWorking(now) == now)
                .toList();
        Set<Job> inHand = stints.values().stream().map(Stint::job).collect(Collectors.toSet());
        List<Job> waiting =
                open.values().stream().filter(job -> !inHand.contains(job)).toList();
        dispatch.choose(idle, waiting, now)
                .forEach((person, job) -> stints.put(
                        person.id(),
                        new Stint(person, job, now, hoursOf(person).endOf(now, job.minutesLeftFor(person)))));
    }

    private int nextEvent() {
        return Stream.of(
                        IntStream.of(now - now % DAY + DAY),
                        coming.stream().limit(1).mapToInt(order -> world.timeline.floor(order.arrival())),
                        stints.values().stream().mapToInt(Stint::end),
                        notBusy().mapToInt(person -> hoursOf(person).nextWorking(now)),
                        notBusy().mapToInt(person -> hoursOf(person).nextBreak(now)),
                        dispatch.turns())
                .flatMapToInt(minutes -> minutes)
                .filter(minute -> minute > now)
                .min()
                .orElseThrow();
    }

    private Stream<Person> notBusy() {
        return world.roster.staff().stream().filter(person -> !stints.containsKey(person.id()));
    }

    private WorkingTime hoursOf(Person person) {
        return Objects.requireNonNull(world.hours.get(person.id()));
    }
}
