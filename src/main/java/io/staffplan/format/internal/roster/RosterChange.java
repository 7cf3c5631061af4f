package io.staffplan.format.internal.roster;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.staffplan.format.RosterJson;
import io.staffplan.format.internal.json.Json;
import io.staffplan.model.Roster;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One difference between two rosters.
 *
 * @param subject {@code calendar}, {@code person} or {@code pool}
 * @param field the changed field, by its name in JSON; empty where the whole subject is added or removed
 * @param before the old value in words; of a list, only the entries that go
 * @param after the new value in words; of a list, only the entries that come
 */
public record RosterChange(Kind kind, String subject, String id, String field, String before, String after) {
    /** What happens to the subject. */
    public enum Kind {
        ADDED,
        REMOVED,
        CHANGED;

        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** Empty if the two differ in order at most. */
    public static List<RosterChange> between(Roster before, Roster after) {
        JsonNode from = RosterJson.toTree(before);
        JsonNode to = RosterJson.toTree(after);
        List<RosterChange> changes = new ArrayList<>();
        compare("calendar", byId(from.path("calendars")), byId(to.path("calendars")), changes);
        compare("person", byId(from.path("staff")), byId(to.path("staff")), changes);
        compare("pool", byId(from.path("pools")), byId(to.path("pools")), changes);
        return changes;
    }

    public ObjectNode toTree() {
        return Json.object()
                .put("kind", kind.id())
                .put("subject", subject)
                .put("id", id)
                .put("field", field)
                .put("before", before)
                .put("after", after)
                .put("text", toString());
    }

    @Override
    public String toString() {
        String who = subject + " \"" + id + "\"";
        return switch (kind) {
            case ADDED -> "Adds " + who + ": " + after;
            case REMOVED -> "Removes " + who;
            case CHANGED -> "Changes " + field + " of " + who + ": " + difference();
        };
    }

    private String difference() {
        if (before.isEmpty()) {
            return "adds " + after;
        }
        return after.isEmpty() ? "removes " + before : before + " becomes " + after;
    }

    private static void compare(
            String subject, Map<String, JsonNode> before, Map<String, JsonNode> after, List<RosterChange> changes) {
        after.forEach((id, now) -> {
            JsonNode was = before.get(id);
            if (was == null) {
                changes.add(new RosterChange(Kind.ADDED, subject, id, "", "", summaryOf(now)));
                return;
            }
            Set<String> fields = new LinkedHashSet<>();
            Stream.of(was, now).forEach(node -> node.fieldNames().forEachRemaining(fields::add));
            for (String field : fields) {
                String gone = onlyIn(was.path(field), now.path(field));
                String come = onlyIn(now.path(field), was.path(field));
                if (!gone.equals(come)) {
                    changes.add(new RosterChange(Kind.CHANGED, subject, id, field, gone, come));
                }
            }
        });
        before.forEach((id, was) -> {
            if (!after.containsKey(id)) {
                changes.add(new RosterChange(Kind.REMOVED, subject, id, "", summaryOf(was), ""));
            }
        });
    }

    private static Map<String, JsonNode> byId(JsonNode list) {
        Map<String, JsonNode> entries = new LinkedHashMap<>();
        list.forEach(entry -> entries.put(entry.path("id").asText(), entry));
        return entries;
    }

    private static String summaryOf(JsonNode subject) {
        return subject.properties().stream()
                .filter(field -> !field.getKey().equals("id")
                        && !partsOf(field.getValue()).isEmpty())
                .map(field -> field.getKey() + " " + String.join(", ", partsOf(field.getValue())))
                .collect(Collectors.joining("; "));
    }

    private static String onlyIn(JsonNode value, JsonNode other) {
        Set<String> parts = partsOf(value);
        parts.removeAll(partsOf(other));
        return String.join(", ", parts);
    }

    /** The entries of a list or the fields of an object, each in words. */
    private static Set<String> partsOf(JsonNode value) {
        Set<String> parts = new LinkedHashSet<>();
        if (value.isObject()) {
            value.properties()
                    .forEach(field -> parts.add(field.getKey() + " " + String.join(" ", partsOf(field.getValue()))));
        } else if (value.isArray()) {
            value.forEach(entry -> parts.add(String.join(" ", partsOf(entry))));
        } else if (!value.isMissingNode()) {
            parts.add(value.asText());
        }
        return parts;
    }
}
