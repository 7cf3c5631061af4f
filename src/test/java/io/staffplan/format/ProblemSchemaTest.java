package io.staffplan.format;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import io.staffplan.format.internal.json.Json;
import io.staffplan.model.BadInputException;
import io.staffplan.model.Objective;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

/** Holds the schema to the reader, on a stored problem that has every field. */
class ProblemSchemaTest {
    private static final JsonNode DEFINITION = Json.parse("The schema", Samples.text("problem-1.schema.json"));
    private static final Schema SCHEMA = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
            .getSchema(DEFINITION);

    private final ObjectNode sample = ProblemJson.toTree(ProblemJson.read(Samples.text("format-1/problem.json")));

    @Test
    void whatIsWrittenAndTheExampleAreValid() throws IOException {
        assertThat(SCHEMA.validate(sample)).isEmpty();
        assertThat(SCHEMA.validate(
                        Json.parse("The example", Files.readString(Path.of("docs/examples/two-projects.json")))))
                .isEmpty();
    }

    @Test
    void theSchemaHasTheFieldsThatTheReaderAsksFor() {
        Set<String> described = new TreeSet<>();
        DEFINITION
                .findValues("properties")
                .forEach(fields -> fields.fieldNames().forEachRemaining(described::add));
        Set<String> written = new TreeSet<>(Set.of("$schema"));
        objectsIn(sample).forEach(object -> object.fieldNames().forEachRemaining(written::add));
        written.removeAll(Set.of("backend", "qa", "ada", "team"));

        assertThat(described).isEqualTo(written);
        assertThat(DEFINITION.at("/properties/objective/enum"))
                .map(JsonNode::asText)
                .isEqualTo(Objective.ids());
    }

    @Test
    void bothMissTheSameFields() {
        for (ObjectNode object : objectsIn(sample)) {
            for (String name :
                    object.properties().stream().map(Map.Entry::getKey).toList()) {
                JsonNode value = object.remove(name);
                boolean readerMissesIt = readerFaults().contains(name + ": is missing. ");
                if (!name.equals("pin")) {
                    assertThat(SCHEMA.validate(sample).isEmpty())
                            .as("valid without %s", name)
                            .isNotEqualTo(readerMissesIt);
                }
                object.set(name, value);
            }
        }
    }

    @Test
    void bothRefuseAStrangeFieldAnywhere() {
        for (ObjectNode object : objectsIn(sample)) {
            object.put("colour", true);
            assertThat(SCHEMA.validate(sample)).as("%s", object).isNotEmpty();
            assertThat(readerFaults()).contains("colour");
            object.remove("colour");
        }
    }

    private String readerFaults() {
        try {
            ProblemJson.read(sample);
            return "";
        } catch (BadInputException e) {
            return e.getMessage();
        }
    }

    private static List<ObjectNode> objectsIn(JsonNode node) {
        List<ObjectNode> objects = new ArrayList<>();
        if (node instanceof ObjectNode object) {
            objects.add(object);
        }
        node.forEach(child -> objects.addAll(objectsIn(child)));
        return objects;
    }
}
