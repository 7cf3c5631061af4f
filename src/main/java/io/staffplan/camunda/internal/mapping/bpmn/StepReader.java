package io.staffplan.camunda.internal.mapping.bpmn;

import io.staffplan.planning.internal.state.TaskField;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads one activity, gateway or event. */
final class StepReader {

    private static final Map<TaskField, String> FIELD_ATTRIBUTES = Map.of(
            TaskField.DUE_DATE, "dueDate", TaskField.FOLLOW_UP_DATE, "followUpDate", TaskField.PRIORITY, "priority");

    private final XmlElement element;
    private final StepKind kind;

    StepReader(XmlElement element, StepKind kind) {
        this.element = element;
        this.kind = kind;
    }

    /** Empty for an element that is no step, such as a flow or an annotation. */
    static Optional<StepKind> kindOf(XmlElement element) {
        return Optional.ofNullable(
                switch (element.tag()) {
                    case "startEvent" -> StepKind.START;
                    case "userTask" -> StepKind.USER_TASK;
                    case "subProcess", "transaction" -> StepKind.SUBPROCESS;
                    case "callActivity" -> StepKind.CALL;
                    case "exclusiveGateway" -> StepKind.EXCLUSIVE_GATEWAY;
                    case "eventBasedGateway" -> StepKind.EVENT_GATEWAY;
                    case "inclusiveGateway" -> StepKind.INCLUSIVE_GATEWAY;
                    case "parallelGateway" -> StepKind.PARALLEL_GATEWAY;
                    case "receiveTask" -> StepKind.RECEIVE;
                    case "intermediateCatchEvent" -> kindOfCatch(element);
                    case "task", "serviceTask", "scriptTask", "sendTask", "manualTask", "businessRuleTask" ->
                        StepKind.OTHER;
                    case "endEvent", "boundaryEvent", "intermediateThrowEvent" -> StepKind.OTHER;
                    default -> null;
                });
    }

    /** The known properties that have a value. An element template leaves an unfilled field behind with none. */
    static Map<StaffingProperty, String> propertiesOf(XmlElement element) {
        Map<StaffingProperty, String> properties = new EnumMap<>(StaffingProperty.class);
        for (XmlElement entry : PropertyCheck.entriesOf(element)) {
            String value = entry.attribute("value");
            if (value != null) {
                StaffingProperty.withKey(String.valueOf(entry.name())).ifPresent(known -> properties.put(known, value));
            }
        }
        return Collections.unmodifiableMap(properties);
    }

    Step read(int index, @Nullable String parent, @Nullable String lane) {
        Step.Detail detail = switch (kind) {
            case USER_TASK -> people(lane);
            case TIMER -> new Step.Timer(timer("timeDuration"), timer("timeDate"), timer("timeCycle"));
            case CALL -> call();
            default -> null;
        };
        return new Step(
                index,
                element.id(),
                element.name(),
                kind,
                parent,
                propertiesOf(element),
                inputs(),
                element.isSet("triggeredByEvent") || element.isSet("isForCompensation"),
                element.first("multiInstanceLoopCharacteristics")
                        .map(StepReader::repetition)
                        .orElse(null),
                detail);
    }

    private static StepKind kindOfCatch(XmlElement event) {
        if (event.first("timerEventDefinition").isPresent()) {
            return StepKind.TIMER;
        }
        return event.first("linkEventDefinition").isPresent() ? StepKind.OTHER : StepKind.RECEIVE;
    }

    private @Nullable String timer(String tag) {
        return element.textOf("timerEventDefinition", tag);
    }

    private Map<String, String> inputs() {
        Map<String, String> inputs = new HashMap<>();
        for (XmlElement input : element.all("extensionElements", "inputOutput", "inputParameter")) {
            inputs.put(String.valueOf(input.name()), input.children().isEmpty() ? input.text() : "");
        }
        return Map.copyOf(inputs);
    }

    private static Step.Repetition repetition(XmlElement marker) {
        String collection =
                Optional.ofNullable(marker.textOf("loopDataInputRef")).orElse(marker.camunda("collection"));
        String item = marker.first("inputDataItem").map(XmlElement::name).orElse(marker.camunda("elementVariable"));
        return new Step.Repetition(marker.isSet("isSequential"), marker.textOf("loopCardinality"), collection, item);
    }

    private Step.People people(@Nullable String lane) {
        String assignee = element.camunda("assignee");
        if (assignee == null) {
            assignee = element.textOf("humanPerformer", "resourceAssignmentExpression", "formalExpression");
        }
        Set<TaskField> setByModel = EnumSet.noneOf(TaskField.class);
        if (assignee != null) {
            setByModel.add(TaskField.ASSIGNEE);
        }
        FIELD_ATTRIBUTES.forEach((field, attribute) -> {
            if (element.camunda(attribute) != null) {
                setByModel.add(field);
            }
        });
        return new Step.People(
                assignee,
                candidates("candidateUsers", true),
                candidates("candidateGroups", false),
                lane,
                Set.copyOf(setByModel));
    }

    /** Camunda's attribute, and BPMN's own notation: {@code user(ann), group(sales), marketing}. */
    private @Nullable String candidates(String attribute, boolean users) {
        Stream<String> owners =
                element.all("potentialOwner", "resourceAssignmentExpression", "formalExpression").stream()
                        .flatMap(expression -> Stream.of(expression.text().split(",(?![^{]*})")))
                        .map(String::strip)
                        .filter(owner -> owner.startsWith("user(") == users)
                        .map(owner -> owner.replaceFirst("^(?:user|group)\\((.*)\\)$", "$1"));
        String all = Stream.concat(Stream.ofNullable(element.camunda(attribute)), owners)
                .collect(Collectors.joining(","));
        return all.isEmpty() ? null : all;
    }

    private Step.Call call() {
        boolean passesAll = false;
        Map<String, String> inputs = new HashMap<>();
        for (XmlElement input : element.all("extensionElements", "in")) {
            passesAll |= "all".equals(input.attribute("variables"));
            String target = input.attribute("target");
            String source = input.attribute("source");
            String expression =
                    source == null ? input.attribute("sourceExpression") : "${execution.getVariable('" + source + "')}";
            if (target != null && expression != null) {
                inputs.put(target, expression);
            }
        }
        String binding = Objects.requireNonNullElse(element.camunda("calledElementBinding"), "latest");
        return new Step.Call(
                element.attribute("calledElement"),
                binding,
                element.camunda(binding.equals("versionTag") ? "calledElementVersionTag" : "calledElementVersion"),
                element.camunda("calledElementTenantId"),
                passesAll,
                Map.copyOf(inputs));
    }
}
