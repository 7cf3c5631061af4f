package io.staffplan.app.demo;

import io.staffplan.app.demo.Company.Order;
import io.staffplan.model.Assignment;
import io.staffplan.model.internal.Timeline;
import io.staffplan.model.internal.WorkingTime;
import io.staffplan.planning.internal.live.LivePlan;
import io.staffplan.planning.internal.live.Planning;
import io.staffplan.planning.internal.live.TaskState;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Date;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.camunda.bpm.engine.ProcessEngine;
import org.camunda.bpm.engine.impl.util.ClockUtil;

/** Lives through the company's past on the engine's clock: orders arrive, and people roughly follow the plan. */
final class Replay {
    private static final double SPREAD_OF_WORK = 0.25;
    private static final Duration SHORTEST_STEP = Duration.ofMinutes(10);

    private record Event(Instant at, Runnable action) {}

    private final ProcessEngine engine;
    private final Planning planning;
    private final Instant end;
    private final Deque<Order> orders;
    private final Map<String, Double> luckByTask = new HashMap<>();
    private final Map<String, Instant> endByTask = new HashMap<>();
    private final Random random = new Random(1);
    private Instant now;

    /** Sets the engine's clock back to the first order. */
    Replay(ProcessEngine engine, Planning planning, Company company) {
        this.engine = engine;
        this.planning = planning;
        end = company.now();
        orders = new ArrayDeque<>(company.orders());
        now = orders.element().placed();
        ClockUtil.setCurrentTime(Date.from(now));
    }

    void run() {
        for (Optional<Event> next = nextEvent(); next.isPresent(); next = nextEvent()) {
            now = Collections.max(List.of(now, next.get().at()));
            ClockUtil.setCurrentTime(Date.from(now));
            next.get().action().run();
            planning.planNow();
        }
    }

    private Optional<Event> nextEvent() {
        return Stream.of(
                        nextOrder(),
                        timers(),
                        planning.portfolio(null).plan().stream().flatMap(this::completions))
                .flatMap(events -> events)
                .filter(event -> !event.at().isAfter(end))
                .min(Comparator.comparing(Event::at));
    }

    private Stream<Event> nextOrder() {
        return Stream.ofNullable(orders.peek()).map(order -> new Event(order.placed(), () -> start(orders.remove())));
    }

    private void start(Order order) {
        Map<String, Object> variables = Map.of(
                "staffingName", order.name(),
                "staffingDue", order.due().toString(),
                "staffingLateWeight", order.lateWeight());
        engine.getRuntimeService().startProcessInstanceByKey(order.process(), order.name(), variables);
    }

    private Stream<Event> timers() {
        return engine.getManagementService().createJobQuery().timers().list().stream()
                .map(timer -> new Event(
                        timer.getDuedate().toInstant(),
                        () -> engine.getManagementService().executeJob(timer.getId())));
    }

    private Stream<Event> completions(LivePlan plan) {
        Timeline timeline = Timeline.of(plan.problem());
        List<Event> events = new ArrayList<>();
        for (Assignment row : plan.plan().tasks()) {
            TaskState state = plan.stateOf(row.key());
            String taskId = state.taskId();
            if (taskId != null) {
                WorkingTime hours = timeline.workingTime(
                        plan.problem().roster().person(row.assignee()).orElseThrow());
                double luck =
                        luckByTask.computeIfAbsent(taskId, id -> Math.exp(SPREAD_OF_WORK * random.nextGaussian()));
                int planned = hours.workedUntil(timeline.floor(row.end()));
                int actual = planned + (int) ((luck - 1) * state.estimate());
                int earliest = hours.workedUntil(timeline.floor(now)) + (int) SHORTEST_STEP.toMinutes();
                Instant done = timeline.instant(hours.whenWorked(Math.max(actual, earliest)));
                if (!row.start().isAfter(now)) {
                    // The plan extends overdue work, which must not put its end off again.
                    endByTask.putIfAbsent(taskId, done);
                }
                events.add(new Event(
                        endByTask.getOrDefault(taskId, done),
                        () -> engine.getTaskService().complete(taskId)));
            }
        }
        return events.stream();
    }
}
