package io.staffplan.camunda.internal.mapping.bpmn;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads one {@code process} element. */
final class ProcessReader {

    private static final String LATE_MESSAGE = "staffingLate";
    private static final Pattern DELEGATE_BEAN = Pattern.compile("[$#]\\{\\s*(planProject|replan)\\s*}");
    private static final Pattern DELEGATE_CLASS = Pattern.compile("io\\.staffplan\\..*(PlanProject|Replan)(Delegate)?");

    private final XmlElement definitions;
    private final XmlElement process;
    private final Map<String, String> lanes = new HashMap<>();
    private final Map<String, Step> steps = new LinkedHashMap<>();
    private final Map<String, Step> starts = new HashMap<>();
    private final List<Flow> flows = new ArrayList<>();

    ProcessReader(XmlElement definitions, XmlElement process) {
        this.definitions = definitions;
        this.process = process;
    }

    ProcessModel read() {
        // An inner lane comes after the one around it, and so wins.
        process.tree().filter(element -> element.tag().equals("lane")).forEach(this::readLane);
        readScope(process, null, null);
        ProcessModel.Header header = new ProcessModel.Header(
                process.id(),
                Objects.requireNonNullElse(process.name(), process.id()),
                process.isSet("isExecutable"),
                process.tree().anyMatch(ProcessReader::asksForPlanning),
                listensForLate());
        return new ProcessModel(header, List.copyOf(steps.values()), flows, starts);
    }

    private void readLane(XmlElement lane) {
        String name = lane.name();
        if (name != null) {
            lane.all("flowNodeRef").forEach(member -> lanes.put(member.text(), name));
        }
    }

    private void readScope(XmlElement scope, @Nullable String scopeId, @Nullable String outerLane) {
        Set<String> defaultFlows = new HashSet<>();
        for (XmlElement element : scope.children()) {
            Optional<StepKind> kind = StepReader.kindOf(element);
            if (kind.isEmpty() || steps.containsKey(element.id())) {
                continue;
            }
            String lane = lanes.getOrDefault(element.id(), outerLane);
            Step step = new StepReader(element, kind.get()).read(steps.size(), scopeId, lane);
            steps.put(step.id(), step);
            defaultFlows.add(element.attribute("default"));
            if (step.kind() == StepKind.SUBPROCESS) {
                readScope(element, step.id(), lane);
            } else if (step.kind() == StepKind.START) {
                boolean plain = element.children().stream()
                        .noneMatch(child -> child.tag().endsWith("EventDefinition"));
                starts.merge(Objects.requireNonNullElse(scopeId, ""), step, (first, later) -> plain ? later : first);
            }
        }
        scope.all("sequenceFlow").forEach(flow -> readFlow(flow, defaultFlows.contains(flow.id())));
        scope.all("intermediateThrowEvent").forEach(thrower -> readLink(thrower, scope));
    }

    private void readFlow(XmlElement flow, boolean isDefault) {
        Step source = steps.get(flow.attribute("sourceRef"));
        Step target = steps.get(flow.attribute("targetRef"));
        if (source != null && target != null) {
            String condition = flow.first("conditionExpression")
                    .map(element -> element.attribute("language") == null ? element.text() : "")
                    .orElse(null);
            String probability = StepReader.propertiesOf(flow).get(StaffingProperty.PROBABILITY);
            flows.add(new Flow(flow.id(), flow.name(), source, target, condition, isDefault, probability));
        }
    }

    private void readLink(XmlElement thrower, XmlElement scope) {
        Optional<String> link = linkName(thrower);
        for (XmlElement catcher : scope.all("intermediateCatchEvent")) {
            Step source = steps.get(thrower.id());
            Step target = steps.get(catcher.id());
            if (link.isPresent() && link.equals(linkName(catcher)) && source != null && target != null) {
                flows.add(new Flow(thrower.id(), null, source, target, null, false, null));
            }
        }
    }

    private static Optional<String> linkName(XmlElement event) {
        return event.first("linkEventDefinition").map(XmlElement::name);
    }

    private static boolean asksForPlanning(XmlElement element) {
        String bean = element.camunda("delegateExpression");
        String type = element.camunda("class");
        if (element.tag().endsWith("Listener")) {
            bean = element.attribute("delegateExpression");
            type = element.attribute("class");
        }
        return PropertyCheck.isStaffingProperty(element)
                || (bean != null && DELEGATE_BEAN.matcher(bean).matches())
                || (type != null && DELEGATE_CLASS.matcher(type).matches());
    }

    private boolean listensForLate() {
        Set<String> messages = definitions.all("message").stream()
                .filter(message -> LATE_MESSAGE.equals(message.name()))
                .map(XmlElement::id)
                .collect(Collectors.toSet());
        return process.tree()
                .map(element -> element.attribute("messageRef"))
                .filter(Objects::nonNull)
                .anyMatch(reference -> messages.contains(reference.substring(reference.indexOf(':') + 1)));
    }
}
