package io.staffplan.camunda.internal.rest;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import io.staffplan.format.internal.json.Json;
import io.staffplan.model.Assignment;
import io.staffplan.model.Person;
import io.staffplan.model.Project;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;

/** The small shapes that several answers share. */
final class Views {
    private Views() {}

    static ObjectNode named(Person person) {
        return Json.object().put("id", person.id()).put("name", person.label());
    }

    static ObjectNode named(Project project) {
        ObjectNode tree = Json.object().put("id", project.id()).put("name", project.label());
        Json.putText(tree, "due", project.due());
        return tree;
    }

    static ObjectNode span(Instant start, Instant end) {
        return Json.object().put("start", start.toString()).put("end", end.toString());
    }

    static ObjectNode placement(Assignment row) {
        return span(row.start(), row.end()).put("assignee", row.assignee());
    }

    static ArrayNode texts(List<String> texts) {
        return Json.array(texts, TextNode::valueOf);
    }

    /** Browsers know "UTC" but not Java's "Z". */
    static String nameOf(ZoneId zone) {
        return zone.equals(ZoneOffset.UTC) ? "UTC" : zone.getId();
    }
}
