package io.staffplan.testing;

import java.util.Date;
import java.util.Map;
import org.camunda.bpm.model.bpmn.Bpmn;
import org.camunda.bpm.model.bpmn.BpmnModelInstance;
import org.camunda.bpm.model.bpmn.builder.AbstractFlowNodeBuilder;
import org.camunda.bpm.model.bpmn.builder.StartEventBuilder;
import org.camunda.bpm.model.bpmn.builder.UserTaskBuilder;
import org.camunda.bpm.model.bpmn.instance.camunda.CamundaProperties;
import org.camunda.bpm.model.bpmn.instance.camunda.CamundaProperty;

/** Short ways to write BPMN models by hand. */
public final class Processes {
    private Processes() {}

    public static StartEventBuilder begin(String key) {
        return Bpmn.createExecutableProcess(key).startEvent();
    }

    /** User tasks in sequence, each written as its id, its work and its skill: {@code "build 2h dev"}. */
    public static BpmnModelInstance chain(String key, String... tasks) {
        return then(begin(key), tasks).endEvent().done();
    }

    public static UserTaskBuilder then(AbstractFlowNodeBuilder<?, ?> before, String... tasks) {
        UserTaskBuilder last = null;
        for (String task : tasks) {
            String[] words = task.split(" ");
            last = (last == null ? before : last).userTask(words[0]).name(words[0]);
            CamundaProperties properties = last.getElement().getModelInstance().newInstance(CamundaProperties.class);
            add(properties, "staffing.work", words[1]);
            add(properties, "staffing.skill", words[2]);
            last.addExtensionElement(properties);
        }
        return last;
    }

    /** The variables of a project that is due so many elapsed minutes after {@link Problems#START}. */
    public static Map<String, Object> dueAt(long minutes) {
        return Map.of("staffingDue", Date.from(Problems.at(minutes)));
    }

    private static void add(CamundaProperties properties, String name, String value) {
        CamundaProperty property = properties.getModelInstance().newInstance(CamundaProperty.class);
        property.setCamundaName(name);
        property.setCamundaValue(value);
        properties.addChildElement(property);
    }
}
