package io.staffplan.camunda.internal.rest;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.staffplan.camunda.internal.engine.Plannings;
import io.staffplan.format.internal.json.Json;
import io.staffplan.model.BadInputException;
import io.staffplan.planning.internal.live.Planning;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.Response.Status;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.camunda.bpm.engine.IdentityService;
import org.camunda.bpm.engine.ProcessEngine;
import org.camunda.bpm.engine.impl.identity.Authentication;

/** The one way into a route: it checks the caller's right and tenant, and turns a refusal into an answer. */
final class Gate {
    private final ProcessEngine engine;
    private final ObjectNode query = Json.object();

    Gate(ProcessEngine engine, Map<String, List<String>> parameters) {
        this.engine = engine;
        parameters.forEach((name, values) -> values.stream()
                .filter(value -> !value.isEmpty())
                .findFirst()
                .ifPresent(value -> query.put(name, value)));
    }

    Response forPlanners(Function<Call, Response> route) {
        return forUsers(call -> {
            if (!call.isPlanner()) {
                throw Refusal.forbidden(
                        "Only planners may do this. Planners are Camunda's administrators and the group \""
                                + call.settings().plannerGroup()
                                + "\"; members of a tenant plan only with its tenantId.");
            }
            return route.apply(call);
        });
    }

    /** For planners, and for the person with this id. */
    Response forSelf(String personId, Function<Call, Response> route) {
        return forUsers(call -> {
            if (!call.isPlanner() && !call.caller().is(personId)) {
                throw Refusal.forbidden("Only \"" + personId + "\" and planners may do this.");
            }
            return route.apply(call);
        });
    }

    /** The route runs unauthenticated, since a plan is made from every project. It shows only what the caller may read. */
    Response forUsers(Function<Call, Response> route) {
        IdentityService identities = engine.getIdentityService();
        Authentication login = identities.getCurrentAuthentication();
        identities.clearAuthentication();
        try {
            Planning planning = Plannings.find(engine)
                    .orElseThrow(
                            () -> Refusal.notFound("The engine \"" + engine.getName() + "\" runs without Staffplan."));
            Caller caller = new Caller(engine, login, planning.settings().plannerGroup());
            return route.apply(new Call(
                    engine, planning, caller, query, query.path("tenantId").textValue()));
        } catch (Refusal refusal) {
            return refusal.answer();
        } catch (BadInputException badInput) {
            return Answers.error(Status.BAD_REQUEST, "InvalidRequestException", badInput, badInput.faults());
        } finally {
            identities.setAuthentication(login);
        }
    }
}
