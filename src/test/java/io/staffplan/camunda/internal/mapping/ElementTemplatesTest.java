package io.staffplan.camunda.internal.mapping;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.staffplan.camunda.internal.mapping.bpmn.BpmnFile;
import io.staffplan.camunda.internal.mapping.bpmn.StaffingProperty;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ElementTemplatesTest {

    private final List<JsonNode> templates = new ArrayList<>();

    ElementTemplatesTest() throws IOException {
        new ObjectMapper()
                .readTree(Path.of("bpmn/.camunda/element-templates/staffplan.json")
                        .toFile())
                .forEach(templates::add);
    }

    private static List<String> propertiesOf(JsonNode template) {
        return template.findValues("binding").stream()
                .filter(binding -> binding.get("type").asText().equals("camunda:property"))
                .map(binding -> binding.get("name").asText())
                .toList();
    }

    @Test
    void theTemplatesAndTheManualOfferEveryProperty() throws IOException {
        List<String> keys =
                Stream.of(StaffingProperty.values()).map(StaffingProperty::key).toList();
        assertThat(templates).flatMap(ElementTemplatesTest::propertiesOf).containsExactlyInAnyOrderElementsOf(keys);
        assertThat(Files.readString(Path.of("docs/modelling.md"))).contains(keys);
    }

    @Test
    void eachTemplateMakesAModelThatPassesTheCheckAndTakesPart() {
        for (JsonNode template : templates) {
            String[] fields = propertiesOf(template).stream()
                    .map(key -> key.replace("staffing.", "") + "=${value}")
                    .toArray(String[]::new);
            String attribute = fields.length > 0
                    ? ""
                    : " %s='%s'"
                            .formatted(
                                    template.at("/properties/0/binding/name").asText(),
                                    template.at("/properties/0/value").asText());
            for (JsonNode type : template.get("appliesTo")) {
                String name = type.asText().replace("bpmn:", "");
                String tag = Character.toLowerCase(name.charAt(0)) + name.substring(1);
                BpmnFile file = BpmnFile.read(
                        tag,
                        Sketch.process("p")
                                .step(tag + attribute, "x", Sketch.staffing(fields))
                                .xml());
                assertThat(file.faults()).as(tag).isEmpty();
                assertThat(file.processes().get(0).asksForPlanning())
                        .as(template.get("id").asText())
                        .isTrue();
            }
        }
    }
}
