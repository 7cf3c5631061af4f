package io.staffplan.camunda.internal.rest;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.staffplan.format.RosterJson;
import io.staffplan.format.internal.calendar.CalendarImport;
import io.staffplan.format.internal.export.PlanCalendar;
import io.staffplan.format.internal.json.Json;
import io.staffplan.format.internal.roster.RosterImport;
import io.staffplan.model.Absence;
import io.staffplan.model.Assignment;
import io.staffplan.model.Person;
import io.staffplan.model.Problem;
import io.staffplan.model.Roster;
import io.staffplan.planning.internal.live.LivePlan;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The routes under {@code /staff/{id}}. */
public final class PersonRoutes {
    private final Gate gate;
    private final String id;

    PersonRoutes(Gate gate, String id) {
        this.gate = gate;
        this.id = id;
    }

    @PUT
    public Response put(@HeaderParam(HttpHeaders.IF_MATCH) @Nullable String ifMatch, InputStream body) {
        return gate.forPlanners(call -> {
            Person person = RosterJson.readPerson(Bodies.withId(body, id));
            return RosterEdits.store(call, ifMatch, roster -> with(roster, person));
        });
    }

    @DELETE
    public Response delete() {
        return gate.forPlanners(call -> RosterEdits.store(call, null, roster -> {
            List<Person> staff = new ArrayList<>(roster.staff());
            staff.remove(Call.personIn(roster, id));
            return roster.withStaff(staff);
        }));
    }

    @POST
    @Path("absences")
    public Response addAbsence(InputStream body) {
        return gate.forSelf(id, call -> {
            call.portfolio().addAbsence(call.person(id).id(), RosterJson.readAbsence(Bodies.json(body)));
            return Answers.done();
        });
    }

    @DELETE
    @Path("absences")
    public Response deleteAbsence() {
        return gate.forSelf(id, call -> {
            Absence days = call.parameters(RequestFields::absence);
            return RosterEdits.store(call, null, roster -> with(roster, without(Call.personIn(roster, id), days)));
        });
    }

    @POST
    @Path("absences/import")
    public Response importAbsences(InputStream body) {
        return gate.forSelf(id, call -> {
            byte[] file = Bodies.bytes(body);
            return RosterEdits.previewOrStore(
                    call,
                    roster -> new RosterImport(
                            CalendarImport.absences(
                                    file, roster, Call.personIn(roster, id).id(), call.zone(), call.today()),
                            List.of()));
        });
    }

    @GET
    @Path("tasks")
    public Response agenda() {
        return gate.forSelf(id, call -> {
            Person person = call.person(id);
            Sight sight = sightOf(call);
            List<Assignment> rows = sight.plan().tasks().stream()
                    .filter(row -> row.assignee().equals(id))
                    .sorted(Comparator.comparing(Assignment::start))
                    .toList();
            ObjectNode tree = Views.named(person)
                    .put("zone", Views.nameOf(call.zone()))
                    .put("version", sight.whole().version().number());
            tree.set("tasks", Json.array(rows, new RowView(sight.whole())::of));
            return Answers.json(tree.set("absences", Json.array(person.absences(), RosterJson::toTree)));
        });
    }

    @GET
    @Path("calendar.ics")
    public Response calendar() {
        return gate.forSelf(id, call -> {
            Sight sight = sightOf(call);
            Problem problem = sight.problem().withRoster(call.portfolio().roster());
            String calendar =
                    PlanCalendar.write(problem, sight.plan(), call.person(id).id(), call.now());
            return Answers.download("tasks.ics", "text/calendar", calendar);
        });
    }

    /** People see all of their own tasks, also in projects that they may not read otherwise. */
    private Sight sightOf(Call call) {
        LivePlan live = call.plan();
        return call.caller().is(id) ? new Sight(live, live.projects().keySet()) : call.sightOf(live);
    }

    private static Roster with(Roster roster, Person person) {
        return roster.withStaff(RosterEdits.merged(roster.staff(), List.of(person), Person::id));
    }

    private static Person without(Person person, Absence days) {
        List<Absence> left = new ArrayList<>(person.absences());
        if (!left.removeIf(
                absence -> days.equals(days.hours() == null ? new Absence(absence.from(), absence.to()) : absence))) {
            throw Refusal.notFound(person.label() + " has no absence from " + days.from() + " to " + days.to() + ".");
        }
        return person.toBuilder().absences(left).build();
    }
}
