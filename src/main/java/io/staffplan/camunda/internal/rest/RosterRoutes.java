package io.staffplan.camunda.internal.rest;

import io.staffplan.format.RosterJson;
import io.staffplan.format.internal.roster.RosterImport;
import io.staffplan.model.Person;
import io.staffplan.model.Pool;
import io.staffplan.model.Roster;
import io.staffplan.model.WorkCalendar;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The routes under {@code /roster}. */
public final class RosterRoutes {
    private final Gate gate;

    RosterRoutes(Gate gate) {
        this.gate = gate;
    }

    @GET
    public Response get() {
        return gate.forUsers(call -> {
            Roster roster = call.portfolio().roster();
            if (call.isPlanner()) {
                return RosterEdits.tagged(Answers.json(RosterJson.toTree(roster)), roster);
            }
            List<Person> withoutCosts = roster.staff().stream()
                    .map(person -> person.toBuilder().hourlyCost(0).build())
                    .toList();
            return Answers.json(RosterJson.toTree(roster.withStaff(withoutCosts)));
        });
    }

    @PUT
    public Response put(@HeaderParam(HttpHeaders.IF_MATCH) @Nullable String ifMatch, InputStream body) {
        return gate.forPlanners(call -> {
            Roster replacement = RosterJson.read(Bodies.bytes(body));
            return RosterEdits.store(call, ifMatch, roster -> replacement);
        });
    }

    @POST
    @Path("import")
    public Response importFile(InputStream body) {
        return gate.forPlanners(call -> {
            byte[] file = Bodies.bytes(body);
            boolean removeMissing = call.parameters(query -> query.flag("removeMissing"));
            return RosterEdits.previewOrStore(call, roster -> {
                RosterImport imported = RosterImport.of(file, roster, call.zone());
                return removeMissing
                        ? imported
                        : new RosterImport(keeping(roster, imported.roster()), imported.warnings());
            });
        });
    }

    private static Roster keeping(Roster current, Roster imported) {
        return new Roster(
                RosterEdits.merged(current.calendars(), imported.calendars(), WorkCalendar::id),
                RosterEdits.merged(current.staff(), imported.staff(), Person::id),
                RosterEdits.merged(current.pools(), imported.pools(), Pool::id));
    }
}
