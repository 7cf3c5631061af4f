package io.staffplan.camunda.internal.rest;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.staffplan.format.RosterJson;
import io.staffplan.format.internal.calendar.CalendarImport;
import io.staffplan.format.internal.json.Json;
import io.staffplan.format.internal.roster.RosterImport;
import io.staffplan.model.Roster;
import io.staffplan.model.WorkCalendar;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The routes under {@code /calendars/{id}}. */
public final class CalendarRoutes {
    private final Gate gate;
    private final String id;

    CalendarRoutes(Gate gate, String id) {
        this.gate = gate;
        this.id = id;
    }

    @PUT
    public Response put(@HeaderParam(HttpHeaders.IF_MATCH) @Nullable String ifMatch, InputStream body) {
        return gate.forPlanners(call -> {
            ObjectNode alone = Json.object();
            alone.putArray("staff");
            alone.putArray("calendars").add(Bodies.withId(body, id));
            WorkCalendar calendar = RosterJson.read(alone).calendars().get(0);
            return RosterEdits.store(
                    call,
                    ifMatch,
                    roster -> new Roster(
                            RosterEdits.merged(roster.calendars(), List.of(calendar), WorkCalendar::id),
                            roster.staff(),
                            roster.pools()));
        });
    }

    @POST
    @Path("holidays/import")
    public Response importHolidays(InputStream body) {
        return gate.forPlanners(call -> {
            byte[] file = Bodies.bytes(body);
            return RosterEdits.previewOrStore(
                    call,
                    roster -> new RosterImport(CalendarImport.holidays(file, roster, id, call.today()), List.of()));
        });
    }
}
