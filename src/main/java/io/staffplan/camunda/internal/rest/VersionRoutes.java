package io.staffplan.camunda.internal.rest;

import io.staffplan.camunda.internal.rest.ChangesView.Side;
import io.staffplan.format.internal.json.Json;
import io.staffplan.planning.internal.live.LivePlan;
import io.staffplan.planning.internal.live.Version;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The routes under {@code /plans}. */
public final class VersionRoutes {
    private static final int DEFAULT_PAGE = 50;
    private static final int LARGEST_PAGE = 500;

    private record Page(int first, int size) {}

    private final Gate gate;

    VersionRoutes(Gate gate) {
        this.gate = gate;
    }

    @GET
    public Response list() {
        return gate.forUsers(call -> {
            Page page = call.parameters(query -> new Page(
                    query.value("firstResult", RequestFields.within(0, Integer.MAX_VALUE))
                            .orElse(0),
                    query.value("maxResults", RequestFields.within(1, LARGEST_PAGE))
                            .orElse(DEFAULT_PAGE)));
            List<Version> versions = call.portfolio().versions(page.first(), page.size());
            return Answers.json(Json.array(PlanView.summaries(call, versions), summary -> summary));
        });
    }

    @GET
    @Path("{version}")
    public Response one(@PathParam("version") String version) {
        return gate.forUsers(call -> Answers.json(PlanView.of(call, call.plan(numberOf(version)))));
    }

    @GET
    @Path("{version}/changes")
    public Response changes(@PathParam("version") String version) {
        return gate.forUsers(call -> {
            long to = numberOf(version);
            LivePlan newer = call.plan(to);
            long from = call.parameters(query -> query.value("since", RequestFields.within(0, Integer.MAX_VALUE)))
                    .map(Integer::longValue)
                    .orElse(Math.max(0, to - 1));
            LivePlan older = call.plan(from);
            Set<String> readable = new HashSet<>(call.readableIn(older.problem()));
            readable.addAll(call.readableIn(newer.problem()));
            ChangesView changes = new ChangesView(
                    new Side(older.problem(), older.plan()),
                    new Side(newer.problem(), newer.plan()),
                    readable::contains);
            return Answers.json(changes.tree().put("from", from).put("to", to));
        });
    }

    private static long numberOf(String version) {
        if (!version.matches("\\d{1,18}")) {
            throw Refusal.notFound("\"" + version + "\" is not a version. Versions count from 1.");
        }
        return Long.parseLong(version);
    }
}
