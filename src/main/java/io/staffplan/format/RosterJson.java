package io.staffplan.format;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.staffplan.format.internal.json.Fields;
import io.staffplan.format.internal.json.Json;
import io.staffplan.format.internal.text.Values;
import io.staffplan.model.Absence;
import io.staffplan.model.CalendarChange;
import io.staffplan.model.Person;
import io.staffplan.model.Pool;
import io.staffplan.model.PublicApi;
import io.staffplan.model.Roster;
import io.staffplan.model.Shift;
import io.staffplan.model.WorkCalendar;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** A roster as JSON: {@code calendars}, {@code staff} and {@code pools}, as in a problem. */
@PublicApi
public final class RosterJson {
    private static final String SUBJECT = "The roster";

    /** Stands in for a day that could not be read. Its fault keeps it from being used. */
    private static final LocalDate NO_DAY = LocalDate.EPOCH;

    private RosterJson() {}

    public static Roster read(byte[] file) {
        return read(Json.parse(SUBJECT, file));
    }

    public static Roster read(String text) {
        return read(Json.parse(SUBJECT, text));
    }

    /** Refuses a malformed roster with every fault, those of {@link Roster#faults()} included. */
    public static Roster read(JsonNode tree) {
        return Fields.read(SUBJECT, tree, fields -> {
            fields.requireKnownFormat(SUBJECT);
            Roster roster = rosterOf(fields);
            fields.faults().addAll(roster.faults());
            return roster;
        });
    }

    /** Reads {@code {"from", "to", "hours"}}, of which only the first is required. */
    public static Absence readAbsence(JsonNode tree) {
        return Fields.read("The absence", tree, RosterJson::absenceOf);
    }

    /** Reads one entry of {@code staff}. Its values are checked once it is part of a roster. */
    public static Person readPerson(JsonNode tree) {
        return Fields.read("The person", tree, RosterJson::personOf);
    }

    public static String write(Roster roster) {
        return Json.pretty(toTree(roster));
    }

    public static ObjectNode toTree(Roster roster) {
        ObjectNode tree = Json.object().put("format", Json.FORMAT);
        tree.set("calendars", Json.array(roster.calendars(), RosterJson::toTree));
        tree.set("staff", Json.array(roster.staff(), RosterJson::toTree));
        tree.set(
                "pools",
                Json.array(
                        roster.pools(),
                        pool -> Json.object().put("id", pool.id()).put("size", pool.size())));
        return tree;
    }

    public static ObjectNode toTree(Person person) {
        ObjectNode tree = Json.object().put("id", person.id());
        Json.putText(tree, "name", person.name());
        Json.putText(tree, "calendar", person.calendar());
        tree.put("capacity", person.capacity());
        if (person.hourlyCost() != 0) {
            tree.set("hourlyCost", Json.number(person.hourlyCost()));
        }
        ObjectNode skills = tree.putObject("skills");
        person.skills().forEach((skill, speed) -> skills.set(skill, Json.number(speed)));
        Json.putTrees(tree, "absences", person.absences(), RosterJson::toTree);
        Json.putTrees(
                tree,
                "calendarChanges",
                person.calendarChanges(),
                change -> Json.object().put("from", change.from().toString()).put("calendar", change.calendar()));
        Json.putText(tree, "joins", person.joins());
        Json.putText(tree, "leaves", person.leaves());
        return tree;
    }

    public static ObjectNode toTree(Absence absence) {
        ObjectNode tree = Json.object();
        Json.putText(tree, "from", absence.from());
        Json.putText(tree, "to", absence.to());
        Json.putText(tree, "hours", absence.hours());
        return tree;
    }

    private static ObjectNode toTree(WorkCalendar calendar) {
        ObjectNode tree = Json.object()
                .put("id", calendar.id())
                .put("zone", calendar.zone().getId());
        ObjectNode week = tree.putObject("week");
        calendar.week().forEach((day, shifts) -> {
            var hours = week.putArray(nameOf(day));
            shifts.forEach(shift -> hours.add(shift.toString()));
        });
        Json.putTexts(tree, "holidays", calendar.holidays());
        return tree;
    }

    static Roster rosterOf(Fields fields) {
        return new Roster(
                fields.objects("calendars", "calendar", RosterJson::calendarOf),
                fields.require("staff").objects("staff", "person", RosterJson::personOf),
                fields.objects(
                        "pools",
                        "pool",
                        pool -> new Pool(
                                pool.id(), pool.require("size").whole("size").orElse(1))));
    }

    private static WorkCalendar calendarOf(Fields fields) {
        return new WorkCalendar(
                fields.id(),
                fields.require("zone", "week").value("zone", Dates::zone).orElse(ZoneOffset.UTC),
                fields.object("week", RosterJson::weekOf).orElse(Map.of()),
                fields.values("holidays", Dates::day));
    }

    private static Map<DayOfWeek, List<Shift>> weekOf(Fields fields) {
        Map<DayOfWeek, List<Shift>> week = new EnumMap<>(DayOfWeek.class);
        for (DayOfWeek day : DayOfWeek.values()) {
            List<Shift> shifts = fields.values(nameOf(day), Dates::shift);
            if (fields.has(nameOf(day))) {
                week.put(day, shifts);
            }
        }
        return week;
    }

    private static Person personOf(Fields fields) {
        return Person.builder(fields.id())
                .name(fields.text("name").orElse(null))
                .calendar(fields.text("calendar").orElse(null))
                .capacity(fields.whole("capacity").orElse(1))
                .hourlyCost(fields.number("hourlyCost").orElse(0.0))
                .skills(fields.map("skills", speed -> Values.decimal(speed).doubleValue()))
                .absences(fields.objects("absences", "absence", RosterJson::absenceOf))
                .calendarChanges(fields.objects("calendarChanges", "calendar change", RosterJson::changeOf).stream()
                        .flatMap(Optional::stream)
                        .toList())
                .joins(fields.value("joins", Dates::day).orElse(null))
                .leaves(fields.value("leaves", Dates::day).orElse(null))
                .build();
    }

    private static Absence absenceOf(Fields fields) {
        LocalDate from = fields.require("from").value("from", Dates::day).orElse(NO_DAY);
        LocalDate to = fields.value("to", Dates::day).orElse(from);
        if (to.isBefore(from)) {
            fields.fault("dates", from + " to " + to, "ends before it begins", "Put the earlier date first.");
            to = from;
        }
        return new Absence(from, to, fields.value("hours", Dates::shift).orElse(null));
    }

    private static Optional<CalendarChange> changeOf(Fields fields) {
        LocalDate from =
                fields.require("from", "calendar").value("from", Dates::day).orElse(NO_DAY);
        return fields.text("calendar").map(calendar -> new CalendarChange(from, calendar));
    }

    private static String nameOf(DayOfWeek day) {
        return day.name().substring(0, 3).toLowerCase(Locale.ROOT);
    }
}
