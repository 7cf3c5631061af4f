package io.staffplan.camunda.internal.rest;

import io.staffplan.format.ProblemJson;
import io.staffplan.format.internal.export.GanttSvg;
import io.staffplan.format.internal.export.PlanCsv;
import io.staffplan.model.Problem;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;

/** The first segment of every route. */
public final class TopRoutes {
    private final Gate gate;

    TopRoutes(Gate gate) {
        this.gate = gate;
    }

    @Path("roster")
    public RosterRoutes roster() {
        return new RosterRoutes(gate);
    }

    @Path("staff/{id}")
    public PersonRoutes person(@PathParam("id") String id) {
        return new PersonRoutes(gate, id);
    }

    @Path("calendars/{id}")
    public CalendarRoutes calendar(@PathParam("id") String id) {
        return new CalendarRoutes(gate, id);
    }

    @Path("plans")
    public VersionRoutes versions() {
        return new VersionRoutes(gate);
    }

    @Path("projects/{project}")
    public ProjectRoutes project(@PathParam("project") String project) {
        return new ProjectRoutes(gate, project);
    }

    @Path("tasks/{taskId}")
    public TaskRoutes task(@PathParam("taskId") String taskId) {
        return new TaskRoutes(gate, taskId);
    }

    @GET
    @Path("me")
    public Response me() {
        return gate.forUsers(call -> Answers.json(CallerView.of(call)));
    }

    @GET
    @Path("problem")
    public Response problem() {
        return gate.forPlanners(call -> {
            Problem problem = call.portfolio().problem();
            return Answers.json(ProblemJson.toTree(Sight.only(call.readableIn(problem), problem)));
        });
    }

    @GET
    @Path("plan")
    public Response plan() {
        return gate.forUsers(call -> Answers.json(PlanView.of(call, call.plan())));
    }

    @GET
    @Path("plan.csv")
    public Response planAsCsv() {
        return gate.forUsers(call -> {
            Sight sight = PlanView.askedFor(call, call.plan());
            return Answers.download("plan.csv", "text/csv", PlanCsv.write(sight.problem(), sight.plan()));
        });
    }

    @GET
    @Path("plan.svg")
    public Response planAsPicture() {
        return gate.forUsers(call -> {
            Sight sight = PlanView.askedFor(call, call.plan());
            return Answers.download("plan.svg", "image/svg+xml", GanttSvg.draw(sight.problem(), sight.plan()));
        });
    }

    @POST
    @Path("replan")
    public Response replan() {
        return gate.forPlanners(call -> {
            call.portfolio().requestReplan();
            return Response.accepted().build();
        });
    }

    @GET
    @Path("working-time")
    public Response workingTime() {
        return gate.forUsers(call -> Answers.json(WorkingTimeView.of(call)));
    }

    @GET
    @Path("load")
    public Response load() {
        return gate.forUsers(call -> Answers.json(LoadView.of(call)));
    }

    @POST
    @Path("what-if")
    public Response whatIf(InputStream body) {
        return gate.forPlanners(call -> Answers.json(AdviceViews.whatIf(call, body)));
    }

    @GET
    @Path("forecast")
    public Response forecast() {
        return gate.forUsers(call -> Answers.json(AdviceViews.forecast(call)));
    }

    @GET
    @Path("trade-off")
    public Response tradeOff() {
        return gate.forPlanners(call -> Answers.json(AdviceViews.tradeOff(call)));
    }

    @GET
    @Path("insights")
    public Response insights() {
        return gate.forPlanners(call -> Answers.json(
                InsightsView.of(call.portfolio().insights(), call.caller().readableProcesses())));
    }

    @GET
    @Path("openapi.yaml")
    public Response description() {
        return gate.forUsers(call -> Response.ok(
                        TopRoutes.class.getResourceAsStream("/io/staffplan/camunda/openapi.yaml"), "application/yaml")
                .build());
    }
}
