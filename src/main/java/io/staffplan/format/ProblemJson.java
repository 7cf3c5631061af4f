package io.staffplan.format;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.staffplan.format.internal.json.Fields;
import io.staffplan.format.internal.json.Json;
import io.staffplan.format.internal.text.LocalZone;
import io.staffplan.format.internal.text.Values;
import io.staffplan.model.Objective;
import io.staffplan.model.Problem;
import io.staffplan.model.Project;
import io.staffplan.model.PublicApi;
import io.staffplan.model.Roster;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Optional;

/** A problem as JSON. What is written reads back equal. */
@PublicApi
public final class ProblemJson {
    static final String SUBJECT = "The problem";

    private ProblemJson() {}

    public static Problem read(byte[] file) {
        return read(Json.parse(SUBJECT, file));
    }

    public static Problem read(String text) {
        return read(Json.parse(SUBJECT, text));
    }

    /** Refuses a malformed problem with every fault, those of {@link Problem#faults()} included. */
    public static Problem read(JsonNode tree) {
        return Fields.read(SUBJECT, tree, ProblemJson::problemOf);
    }

    /** Reads one entry of {@code projects}. Its names and links are checked once it is part of a problem. */
    public static Project readProject(JsonNode tree, ZoneId zone) {
        return Fields.read("The project", tree, new ProjectReader(zone)::projectOf);
    }

    public static String write(Problem problem) {
        return Json.pretty(toTree(problem));
    }

    public static ObjectNode toTree(Problem problem) {
        ObjectNode tree = Json.object()
                .put("format", Json.FORMAT)
                .put("start", problem.start().toString());
        if (!problem.zone().equals(ZoneOffset.UTC)) {
            tree.put("zone", problem.zone().getId());
        }
        tree.put("objective", problem.objective().id());
        tree.setAll(RosterJson.toTree(problem.roster()));
        tree.set("projects", Json.array(problem.projects(), ProjectWriter::toTree));
        return tree;
    }

    public static ObjectNode toTree(Project project) {
        return ProjectWriter.toTree(project);
    }

    /** Reads the name of an objective, or throws a {@link BadValueException}. */
    public static Objective objective(String name) {
        return Values.oneOf(name, Objective.values(), Objective::id);
    }

    private static Problem problemOf(Fields fields) {
        fields.requireKnownFormat(SUBJECT);
        fields.require("start", "projects");
        Roster roster = RosterJson.rosterOf(fields);
        Optional<ZoneId> zone = fields.value("zone", Dates::zone);
        ZoneId local = zone.or(() -> LocalZone.sharedBy(roster)).orElse(null);
        Problem problem = new Problem(
                // A start that cannot be read has its fault. The present stands in, so that other dates look sane.
                fields.value("start", text -> Dates.start(text, local)).orElseGet(Instant::now),
                zone.orElse(ZoneOffset.UTC),
                fields.value("objective", ProblemJson::objective).orElse(Objective.TARDINESS),
                roster,
                fields.objects("projects", "project", new ProjectReader(local)::projectOf));
        fields.faults().addAll(problem.faults());
        return problem;
    }
}
