package io.staffplan.camunda.internal.mapping.bpmn;

import io.staffplan.model.BadInputException;
import io.staffplan.model.Fault;
import io.staffplan.model.internal.Faults;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.xml.sax.SAXException;

/** A BPMN file. Reading it forgives bad properties, so that a model that is already deployed always loads. */
public final class BpmnFile {

    private final XmlElement definitions;

    private BpmnFile(XmlElement definitions) {
        this.definitions = definitions;
    }

    /** Refuses only what is not BPMN at all. */
    public static BpmnFile read(String name, byte[] xml) {
        String reason;
        try {
            XmlElement root = XmlElement.parse(xml);
            if (root.tag().equals("definitions") && !root.all("process").isEmpty()) {
                return new BpmnFile(root);
            }
            reason = "holds no BPMN process";
        } catch (IOException | SAXException e) {
            reason = "is not well-formed XML (" + e.getMessage() + ")";
        }
        throw new BadInputException(
                "The model", List.of(new Fault("file", name, reason, "Save it as BPMN 2.0 from Camunda Modeler.")));
    }

    public List<ProcessModel> processes() {
        return definitions.all("process").stream()
                .map(process -> new ProcessReader(definitions, process).read())
                .toList();
    }

    public Optional<ProcessModel> process(String key) {
        return definitions.all("process").stream()
                .filter(process -> process.id().equals(key))
                .findFirst()
                .map(process -> new ProcessReader(definitions, process).read());
    }

    /** Everything that is wrong with the {@code staffing.*} properties. */
    public List<Fault> faults() {
        Faults faults = new Faults();
        definitions.all("process").forEach(process -> new PropertyCheck(process, faults).run());
        return faults.list();
    }
}
