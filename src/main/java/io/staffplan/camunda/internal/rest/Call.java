package io.staffplan.camunda.internal.rest;

import com.fasterxml.jackson.databind.JsonNode;
import io.staffplan.format.internal.json.Fields;
import io.staffplan.model.Person;
import io.staffplan.model.PlanCheck;
import io.staffplan.model.Problem;
import io.staffplan.model.Project;
import io.staffplan.model.Roster;
import io.staffplan.planning.internal.live.LivePlan;
import io.staffplan.planning.internal.live.Planning;
import io.staffplan.planning.internal.live.Portfolio;
import io.staffplan.planning.internal.live.Response;
import io.staffplan.planning.internal.live.Settings;
import io.staffplan.planning.internal.live.Version;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.camunda.bpm.engine.ProcessEngine;
import org.camunda.bpm.engine.impl.util.ClockUtil;
import org.jspecify.annotations.Nullable;

/** One request, in a tenant that its caller may enter. */
record Call(
        ProcessEngine engine,
        Planning planning,
        Caller caller,
        JsonNode query,
        @Nullable String tenantId) {
    Call {
        if (!caller.mayEnter(tenantId)) {
            throw Refusal.forbidden("You are not a member of the tenant \"" + tenantId + "\".");
        }
    }

    Call inTenant(@Nullable String otherId) {
        return new Call(engine, planning, caller, query, otherId);
    }

    boolean isPlanner() {
        return caller.plansFor(tenantId);
    }

    Portfolio portfolio() {
        return planning.portfolio(tenantId);
    }

    Settings settings() {
        return planning.settings();
    }

    ZoneId zone() {
        return settings().zone();
    }

    Instant now() {
        return ClockUtil.getCurrentTime().toInstant();
    }

    LocalDate today() {
        return LocalDate.ofInstant(now(), zone());
    }

    /** Reads query parameters, and refuses the request with all their faults. */
    <T> T parameters(Function<Fields, T> reader) {
        return Fields.read("The request", query, fields -> {
            fields.allowOthers();
            return reader.apply(fields);
        });
    }

    Person person(String id) {
        return personIn(portfolio().roster(), id);
    }

    static Person personIn(Roster roster, String id) {
        return roster.person(id).orElseThrow(() -> Refusal.notFound("Nobody on the roster has the id \"" + id + "\"."));
    }

    /** The current plan, which is empty and has the version 0 until a project has been admitted. */
    LivePlan plan() {
        return portfolio().plan().orElseGet(this::emptyPlan);
    }

    LivePlan plan(long version) {
        return version == 0
                ? emptyPlan()
                : portfolio()
                        .plan(version)
                        .orElseThrow(() -> Refusal.notFound(
                                "There is no version " + version + " of the plan. It may have been cleaned up."));
    }

    /** What the caller may read of a plan. */
    Sight sightOf(LivePlan plan) {
        return new Sight(plan, readableIn(plan.problem()));
    }

    Set<String> readableIn(Problem problem) {
        return caller.readable(problem.projects().stream().map(Project::id).toList());
    }

    private LivePlan emptyPlan() {
        Problem nothing =
                new Problem(now(), zone(), settings().objective(), portfolio().roster(), List.of());
        Version none = new Version(0, now(), Response.ADMITTED, List.of(), 0, 0, 0, 0);
        return new LivePlan(
                none,
                nothing,
                PlanCheck.planOf(nothing, List.of(), List.of()),
                Map.of(),
                Map.of(),
                List.of(),
                List.of());
    }
}
