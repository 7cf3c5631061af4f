package io.staffplan.camunda.internal.rest;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.staffplan.format.RosterJson;
import io.staffplan.format.internal.json.Json;
import io.staffplan.format.internal.roster.RosterChange;
import io.staffplan.format.internal.roster.RosterImport;
import io.staffplan.model.Roster;
import io.staffplan.model.internal.Faults;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Changes to the roster: checked against the caller's copy, or only previewed. */
final class RosterEdits {
    private RosterEdits() {}

    /** Stores a change, unless the roster is no longer the one that {@code ifMatch} names. */
    static Response store(Call call, @Nullable String ifMatch, UnaryOperator<Roster> change) {
        Roster stored = call.portfolio().updateRoster(roster -> {
            if (ifMatch != null && !ifMatch.strip().equals("*") && !ifMatch.contains(tagOf(roster))) {
                throw Refusal.outOfDate(
                        "The roster has changed since you read it. Read it again, and redo the change.");
            }
            return change.apply(roster);
        });
        return call.isPlanner() ? tagged(Answers.done(), stored) : Answers.done();
    }

    /** Answers with what an import changes, and stores that unless the parameter {@code preview} is true. */
    static Response previewOrStore(Call call, Function<Roster, RosterImport> reader) {
        boolean preview = call.parameters(query -> query.flag("preview"));
        ObjectNode answer = Json.object().put("applied", !preview);
        Consumer<UnaryOperator<Roster>> apply = preview
                ? change -> requireSound(change.apply(call.portfolio().roster()))
                : call.portfolio()::updateRoster;
        apply.accept(before -> {
            RosterImport imported = reader.apply(before);
            answer.set("changes", differences(before, imported.roster()));
            answer.set("warnings", Views.texts(imported.warnings()));
            return imported.roster();
        });
        return Answers.json(answer);
    }

    static Response tagged(Response answer, Roster roster) {
        return Response.fromResponse(answer)
                .header(HttpHeaders.ETAG, tagOf(roster))
                .build();
    }

    /** The items, with each new one in place of the one that has its id, or else at the end. */
    static <T> List<T> merged(List<T> items, List<T> newItems, Function<T, String> idOf) {
        Map<String, T> byId = new LinkedHashMap<>();
        Stream.concat(items.stream(), newItems.stream()).forEach(one -> byId.put(idOf.apply(one), one));
        return List.copyOf(byId.values());
    }

    private static void requireSound(Roster roster) {
        Faults faults = new Faults();
        faults.addAll(roster.faults());
        faults.throwIfAny("The roster");
    }

    private static JsonNode differences(Roster before, Roster after) {
        Map<List<String>, List<RosterChange>> bySubject = RosterChange.between(before, after).stream()
                .collect(Collectors.groupingBy(
                        change -> List.of(change.subject(), change.id()), LinkedHashMap::new, Collectors.toList()));
        Map<String, String> names = new HashMap<>();
        Stream.of(before, after)
                .forEach(roster -> roster.staff().forEach(person -> names.put(person.id(), person.label())));
        return Json.array(List.copyOf(bySubject.values()), changes -> {
            RosterChange first = changes.get(0);
            return Json.object()
                    .put("kind", first.subject())
                    .put("id", first.id())
                    .put("name", first.subject().equals("person") ? names.get(first.id()) : first.id())
                    .put("change", first.kind().id())
                    .set(
                            "details",
                            Views.texts(
                                    changes.stream().map(RosterChange::toString).toList()));
        });
    }

    private static String tagOf(Roster roster) {
        return "\"" + UUID.nameUUIDFromBytes(RosterJson.write(roster).getBytes(UTF_8)) + "\"";
    }
}
