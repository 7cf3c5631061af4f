package io.staffplan.camunda.internal.rest;

import io.staffplan.format.Durations;
import io.staffplan.planning.internal.live.LivePlan;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.util.List;
import org.camunda.bpm.engine.task.Task;

/** The routes under {@code /tasks/{taskId}}. The task's own tenant counts where none is given. */
public final class TaskRoutes {
    private final Gate gate;
    private final String taskId;

    TaskRoutes(Gate gate, String taskId) {
        this.gate = gate;
        this.taskId = taskId;
    }

    @POST
    @Path("progress")
    public Response reportProgress(InputStream body) {
        return gate.forUsers(asked -> {
            Task task = openTask(asked);
            Call call = asked.inTenant(task.getTenantId());
            if (!isOwn(call, task) && !mayPlan(call, task)) {
                throw Refusal.forbidden("Only the task's own person and planners may report on it.");
            }
            int remaining = Bodies.read(
                    body,
                    fields -> fields.require("remaining")
                            .value("remaining", Durations::work)
                            .orElse(0));
            call.portfolio().reportProgress(taskId, remaining);
            return Answers.done();
        });
    }

    private Task openTask(Call call) {
        Task task =
                call.engine().getTaskService().createTaskQuery().taskId(taskId).singleResult();
        if (task == null
                || task.getProcessInstanceId() == null
                || !call.caller().mayEnter(task.getTenantId())
                || (call.tenantId() != null && !call.tenantId().equals(task.getTenantId()))) {
            throw Refusal.notFound("No open task of a project has the id \"" + taskId + "\".");
        }
        return task;
    }

    private static boolean mayPlan(Call call, Task task) {
        return call.isPlanner()
                && !call.caller().readable(List.of(task.getProcessInstanceId())).isEmpty();
    }

    /** Where the plan only advises, a task without an assignee belongs to the person planned for it. */
    private boolean isOwn(Call call, Task task) {
        if (task.getAssignee() != null) {
            return call.caller().is(task.getAssignee());
        }
        LivePlan live = call.plan();
        return live.keyOf(taskId)
                .map(live.plan().byTask()::get)
                .filter(row -> call.caller().is(row.assignee()))
                .isPresent();
    }
}
