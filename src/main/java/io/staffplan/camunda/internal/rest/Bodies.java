package io.staffplan.camunda.internal.rest;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.staffplan.format.internal.json.Fields;
import io.staffplan.format.internal.json.Json;
import io.staffplan.format.internal.text.Text;
import io.staffplan.model.BadInputException;
import io.staffplan.model.Fault;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Function;

/** Reads request bodies, up to a limit. */
final class Bodies {
    private static final String SUBJECT = "The request";
    private static final int LARGEST = 16 * Text.MEGABYTE;

    private Bodies() {}

    static byte[] bytes(InputStream body) {
        try {
            byte[] bytes = body.readNBytes(LARGEST + 1);
            Text.requireAtMost(SUBJECT, bytes.length, LARGEST);
            return bytes;
        } catch (IOException broken) {
            throw new UncheckedIOException(broken);
        }
    }

    static JsonNode json(InputStream body) {
        return Json.parse(SUBJECT, bytes(body));
    }

    static <T> T read(InputStream body, Function<Fields, T> reader) {
        return Fields.read(SUBJECT, json(body), reader);
    }

    /** An object whose id may be left out, since the address has it. */
    static JsonNode withId(InputStream body, String id) {
        JsonNode tree = json(body);
        if (!(tree instanceof ObjectNode object)) {
            return tree;
        }
        if (tree.hasNonNull("id") && !tree.get("id").asText().equals(id)) {
            String fix = "Use \"" + id + "\" in both, or leave the field out.";
            throw new BadInputException(
                    SUBJECT, List.of(new Fault("id", tree.get("id").asText(), "differs from the address", fix)));
        }
        return object.put("id", id);
    }
}
