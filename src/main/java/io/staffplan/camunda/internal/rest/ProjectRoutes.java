package io.staffplan.camunda.internal.rest;

import io.staffplan.model.Assignment;
import io.staffplan.model.Pin;
import io.staffplan.model.TaskKey;
import io.staffplan.planning.internal.advice.PlanReading;
import io.staffplan.planning.internal.live.LivePlan;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.util.List;

/** The routes under {@code /projects/{project}}. */
public final class ProjectRoutes {
    private final Gate gate;
    private final String project;

    ProjectRoutes(Gate gate, String project) {
        this.gate = gate;
        this.project = project;
    }

    /** People may ask about their own tasks even where they may not read the project. */
    @GET
    @Path("tasks/{task}/why")
    public Response why(@PathParam("task") String task) {
        return gate.forUsers(call -> {
            TaskKey key = new TaskKey(project, task);
            LivePlan live = call.plan();
            Sight sight = call.sightOf(live);
            Assignment row = live.plan().byTask().get(key);
            if (row == null || !(sight.sees(key) || call.caller().is(row.assignee()))) {
                throw unknown(key);
            }
            return Answers.json(AdviceViews.why(new PlanReading(live.problem(), live.plan())
                    .why(key, sight.projects()::contains)
                    .orElseThrow(() -> unknown(key))));
        });
    }

    @PUT
    @Path("tasks/{task}/pin")
    public Response pin(@PathParam("task") String task, InputStream body) {
        return gate.forPlanners(call -> {
            TaskKey key = readableTask(call, task);
            Pin pin = Bodies.read(body, fields -> {
                if (!fields.has("assignee") && !fields.has("start")) {
                    fields.fault("assignee or start", "", "is missing", "Give either or both. DELETE lifts a pin.");
                }
                return RequestFields.pin(fields, call.zone());
            });
            call.portfolio().pin(key, pin);
            return Answers.done();
        });
    }

    @DELETE
    @Path("tasks/{task}/pin")
    public Response unpin(@PathParam("task") String task) {
        return gate.forPlanners(call -> {
            call.portfolio().unpin(readableTask(call, task));
            return Answers.done();
        });
    }

    @GET
    @Path("remedies")
    public Response remedies() {
        return gate.forPlanners(call -> {
            LivePlan live = call.plan();
            if (!call.sightOf(live).projects().contains(project)) {
                throw Refusal.notFound("The plan has no project \"" + project + "\".");
            }
            return Answers.json(AdviceViews.remedies(call, live, project));
        });
    }

    private TaskKey readableTask(Call call, String task) {
        TaskKey key = new TaskKey(project, task);
        if (!call.plan().tasks().containsKey(key)
                || call.caller().readable(List.of(project)).isEmpty()) {
            throw unknown(key);
        }
        return key;
    }

    private static Refusal unknown(TaskKey key) {
        return Refusal.notFound("The plan has no task \"" + key.task() + "\" in a project \"" + key.project() + "\".");
    }
}
