package io.staffplan.camunda.internal.rest;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.staffplan.format.PlanJson;
import io.staffplan.format.internal.json.Json;
import io.staffplan.model.Assignment;
import io.staffplan.model.Link;
import io.staffplan.model.ParkedTask;
import io.staffplan.model.Person;
import io.staffplan.model.Pin;
import io.staffplan.model.Task;
import io.staffplan.model.TaskKey;
import io.staffplan.model.internal.Timeline;
import io.staffplan.planning.internal.advice.PlanReading;
import io.staffplan.planning.internal.live.LivePlan;
import io.staffplan.planning.internal.live.TaskState;
import java.time.Instant;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** The rows of a plan file, with what a page needs to draw them and to find them in Camunda. */
final class RowView {
    private final LivePlan live;
    private final TaskIndex tasks;
    private final Timeline timeline;
    private final Map<String, Person> staff;
    private final Set<TaskKey> critical;

    RowView(LivePlan live) {
        this.live = live;
        tasks = new TaskIndex(live.problem());
        timeline = Timeline.of(live.problem());
        staff = live.problem().roster().staff().stream().collect(Collectors.toMap(Person::id, person -> person));
        critical = new PlanReading(live.problem(), live.plan()).criticalTasks();
    }

    ObjectNode of(Assignment row) {
        Task task = tasks.task(row.key());
        TaskState state = live.stateOf(row.key());
        Person person = Objects.requireNonNull(staff.get(row.assignee()));
        ObjectNode tree = tasks.named(row.key()).put("activityId", state.activityId());
        Json.putText(tree, "processInstanceId", state.processInstanceId());
        Json.putText(tree, "taskId", state.taskId());
        tree.setAll(PlanJson.toTree(row));
        tree.put("bufferEnd", bufferEnd(row, person).toString())
                .put("work", task.minutesFor(person))
                .put("tentative", task.tentative())
                .put("critical", critical.contains(row.key()))
                .put("inProgress", task.progress() != null)
                .set("after", Views.texts(task.after().stream().map(Link::task).toList()));
        if (!state.pin().equals(Pin.NONE)) {
            ObjectNode pin = tree.putObject("pin");
            Json.putText(pin, "assignee", state.pin().assignee());
            Json.putText(pin, "start", state.pin().start());
        }
        return tree;
    }

    ObjectNode of(ParkedTask parked) {
        return tasks.named(parked.key()).setAll(PlanJson.toTree(parked));
    }

    private Instant bufferEnd(Assignment row, Person person) {
        return row.buffer() == 0
                ? row.end()
                : timeline.instant(timeline.workingTime(person).endOf(timeline.notBefore(row.end()), row.buffer()));
    }
}
