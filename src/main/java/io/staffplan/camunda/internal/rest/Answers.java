package io.staffplan.camunda.internal.rest;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.staffplan.format.internal.json.Json;
import io.staffplan.model.Fault;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.Response.Status;
import java.util.List;

/** The kinds of response. */
final class Answers {
    private Answers() {}

    static Response json(JsonNode tree) {
        return text(Status.OK, MediaType.APPLICATION_JSON, Json.compact(tree)).build();
    }

    static Response done() {
        return Response.noContent().build();
    }

    static Response download(String fileName, String mediaType, String content) {
        return text(Status.OK, mediaType + ";charset=UTF-8", content)
                .header(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=\"" + fileName + "\"")
                .build();
    }

    static Response error(Status status, String type, RuntimeException cause, List<Fault> faults) {
        ObjectNode tree = Json.object().put("type", type).put("message", cause.getMessage());
        Json.putTrees(
                tree,
                "faults",
                faults,
                fault -> Json.object()
                        .put("name", fault.name())
                        .put("value", fault.value())
                        .put("reason", fault.reason())
                        .put("fix", fault.fix()));
        return text(status, MediaType.APPLICATION_JSON, Json.compact(tree)).build();
    }

    private static Response.ResponseBuilder text(Status status, String mediaType, String content) {
        return Response.status(status)
                .type(mediaType)
                .header("X-Content-Type-Options", "nosniff")
                .entity(content.getBytes(UTF_8));
    }
}
