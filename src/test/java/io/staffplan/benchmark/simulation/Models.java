package io.staffplan.benchmark.simulation;

import io.staffplan.model.Link;
import io.staffplan.model.Task;
import java.util.Date;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.camunda.bpm.engine.RepositoryService;

/** The process models of the orders, one for each number of features, and the variables that start them. */
final class Models {
    private Models() {}

    static String keyOf(int features) {
        return "delivery" + features;
    }

    static Map<String, Object> variablesOf(Order order) {
        Map<String, Object> variables = new HashMap<>();
        variables.put("staffingDue", Date.from(order.due()));
        variables.put("staffingLateWeight", order.project().lateWeight());
        for (Task task : order.project().tasks()) {
            variables.put(task.id() + "Work", task.work() + "m");
            if (task.id().startsWith("build")) {
                variables.put(skillVariableOf(task), task.skill());
            }
        }
        return variables;
    }

    static void deployTo(RepositoryService repository) {
        for (int features = Order.FEWEST_FEATURES; features <= Order.MOST_FEATURES; features++) {
            repository
                    .createDeployment()
                    .addString(keyOf(features) + ".bpmn", bpmn(features))
                    .deploy();
        }
    }

    private static String bpmn(int features) {
        List<Task> tasks = Order.tasks(features, new Random(0));
        Map<String, Long> successors = tasks.stream()
                .flatMap(task -> task.after().stream())
                .collect(Collectors.groupingBy(Link::task, Collectors.counting()));
        StringBuilder steps = new StringBuilder(flow("start", tasks.get(0).id()));
        for (Task task : tasks) {
            String entry = task.after().size() > 1 ? task.id() + "Join" : task.id();
            steps.append(userTask(task));
            if (task.after().size() > 1) {
                steps.append(gateway(entry)).append(flow(entry, task.id()));
            }
            if (successors.getOrDefault(task.id(), 0L) > 1) {
                steps.append(gateway(task.id() + "Split")).append(flow(task.id(), task.id() + "Split"));
            }
            for (Link link : task.after()) {
                steps.append(flow(link.task() + (successors.getOrDefault(link.task(), 0L) > 1 ? "Split" : ""), entry));
            }
        }
        steps.append(flow(tasks.get(tasks.size() - 1).id(), "end"));
        return """
                <definitions xmlns="http://www.omg.org/spec/BPMN/20100524/MODEL"
                    xmlns:camunda="http://camunda.org/schema/1.0/bpmn" targetNamespace="simulation">
                  <process id="%s" isExecutable="true" camunda:historyTimeToLive="365">
                    <startEvent id="start"/><endEvent id="end"/>%s
                  </process>
                </definitions>
                """.formatted(keyOf(features), steps);
    }

    private static String userTask(Task task) {
        boolean ofFeature = task.id().startsWith("build") || task.id().startsWith("review");
        String skill = ofFeature ? "${" + skillVariableOf(task) + "}" : String.valueOf(task.skill());
        String properties = property("work", "${" + task.id() + "Work}")
                + property("skill", skill)
                + property("sameAs", String.join(",", task.sameAs()))
                + property("notSameAs", String.join(",", task.notSameAs()));
        return "<userTask id='%s'><extensionElements><camunda:properties>%s</camunda:properties></extensionElements></userTask>"
                .formatted(task.id(), properties);
    }

    private static String skillVariableOf(Task ofFeature) {
        return "skill" + ofFeature.id().replaceAll("\\D", "");
    }

    private static String property(String name, String value) {
        return value.isEmpty() ? "" : "<camunda:property name='staffing.%s' value='%s'/>".formatted(name, value);
    }

    private static String gateway(String id) {
        return "<parallelGateway id='" + id + "'/>";
    }

    private static String flow(String from, String to) {
        return "<sequenceFlow id='%1$s-%2$s' sourceRef='%1$s' targetRef='%2$s'/>".formatted(from, to);
    }
}
