package io.staffplan.camunda.internal.rest;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import io.staffplan.testing.RestClient;
import java.util.List;
import java.util.Locale;
import org.yaml.snakeyaml.Yaml;

/** The published description, as the tests' oracle. */
final class OpenApi {
    private static final JsonNode DOCUMENT = new ObjectMapper()
            .valueToTree(new Yaml().load(OpenApi.class.getResourceAsStream("/io/staffplan/camunda/openapi.yaml")));

    /** One method on one path. */
    record Operation(String method, String path, JsonNode description) {
        String id() {
            return description.get("operationId").asText();
        }

        /** One of user, self and planner. */
        String access() {
            return description.get("x-access").asText();
        }

        @Override
        public String toString() {
            return method + " " + path;
        }
    }

    private OpenApi() {}

    static List<Operation> operations() {
        return DOCUMENT.get("paths").properties().stream()
                .flatMap(path -> path.getValue().properties().stream()
                        .filter(method -> !method.getKey().equals("parameters"))
                        .map(method -> new Operation(
                                method.getKey().toUpperCase(Locale.ROOT), path.getKey(), method.getValue())))
                .toList();
    }

    /** Holds an answer to its description, in which every field must be named. */
    static void check(Operation operation, RestClient.Answer answer) {
        JsonNode response = answer.status() >= 400
                ? DOCUMENT.at("/components/responses/Error")
                : operation.description().path("responses").path(String.valueOf(answer.status()));
        assertThat(response.isObject())
                .as("%s describes the status %d", operation, answer.status())
                .isTrue();
        if (!response.has("content")) {
            assertThat(answer.text()).isEmpty();
            return;
        }
        String mediaType =
                answer.headers().firstValue("Content-Type").orElseThrow().split(";")[0];
        assertThat(response.get("content").fieldNames()).toIterable().containsExactly(mediaType);
        if (response.get("content").get(mediaType).get("schema") instanceof ObjectNode schema) {
            ObjectNode whole = schema.deepCopy()
                    .set("components", DOCUMENT.get("components").deepCopy());
            whole.at("/components/schemas").forEach(named -> ((ObjectNode) named).put("additionalProperties", false));
            assertThat(SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                            .getSchema(whole)
                            .validate(answer.json()))
                    .as("%s", operation)
                    .isEmpty();
        }
    }
}
