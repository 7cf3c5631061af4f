package io.staffplan.camunda.internal.mapping.bpmn;

import io.staffplan.camunda.internal.mapping.bpmn.StaffingProperty.Place;
import io.staffplan.camunda.internal.mapping.expression.Expressions;
import io.staffplan.camunda.internal.mapping.expression.Variables;
import io.staffplan.model.internal.Elapsed;
import io.staffplan.model.internal.Faults;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds what is wrong with the {@code staffing.*} properties of one process. */
final class PropertyCheck {

    private static final List<String> KEYS =
            Stream.of(StaffingProperty.values()).map(StaffingProperty::key).toList();

    private final XmlElement process;
    private final Faults faults;
    private final Set<String> userTasks;

    PropertyCheck(XmlElement process, Faults faults) {
        this.process = process;
        this.faults = faults;
        userTasks = process.tree()
                .filter(element -> element.tag().equals("userTask"))
                .map(XmlElement::id)
                .collect(Collectors.toSet());
    }

    static boolean isStaffingProperty(XmlElement element) {
        return element.tag().equals("property")
                && String.valueOf(element.name()).toLowerCase(Locale.ROOT).startsWith(StaffingProperty.PREFIX);
    }

    static List<XmlElement> entriesOf(XmlElement element) {
        return element.all("extensionElements", "properties", "property").stream()
                .filter(PropertyCheck::isStaffingProperty)
                .toList();
    }

    void run() {
        process.tree().forEach(element -> {
            checkEntries(element);
            checkLags(element);
            checkBonds(element);
            if (StepReader.kindOf(element).filter(StepKind::takesOneFlow).isPresent()) {
                checkSumOfProbabilities(element);
            }
        });
    }

    private void checkEntries(XmlElement element) {
        Set<String> seen = new HashSet<>();
        for (XmlElement entry : entriesOf(element)) {
            String key = String.valueOf(entry.name());
            String value = entry.attribute("value");
            StaffingProperty property = StaffingProperty.withKey(key).orElse(null);
            if (property == null) {
                faults.unknown(where(element, "property"), key, "property", KEYS);
            } else if (property.place() != placeOf(element)) {
                faults.add(
                        where(element, "property"),
                        key,
                        "has no meaning here",
                        "Put it on " + property.place().inWords + ".");
            } else if (value != null && !seen.add(key)) {
                faults.add(where(element, key), value, "is a second value", "Keep one entry with that name.");
            } else if (value != null) {
                checkValue(where(element, key), property, value);
            }
        }
    }

    private void checkValue(String where, StaffingProperty property, String value) {
        if (Expressions.isExpression(value)) {
            if (!Expressions.isWellFormed(value)) {
                faults.add(where, value, "is not a well-formed expression", "Write it as in ${estimate}.");
            }
            return;
        }
        switch (property) {
            case WORK -> PropertyValues.work(where, value, faults);
            case MIN_LAG, MAX_LAG, WAIT -> PropertyValues.elapsed(where, value, faults);
            case PROBABILITY -> PropertyValues.probability(where, value, faults);
            case SAME_AS, NOT_SAME_AS ->
                names(value).stream()
                        .filter(id -> !userTasks.contains(id))
                        .forEach(id -> faults.unknown(where, id, "user task", userTasks));
            case SKILL, POOL -> {
                // The roster changes apart from the model, so these are looked up when planning.
            }
        }
    }

    private void checkLags(XmlElement task) {
        Optional<String> maxLag = literal(task, StaffingProperty.MAX_LAG);
        int least = literal(task, StaffingProperty.MIN_LAG)
                .flatMap(PropertyCheck::minutes)
                .orElse(0);
        if (maxLag.flatMap(PropertyCheck::minutes).filter(most -> most < least).isPresent()) {
            faults.add(
                    where(task, StaffingProperty.MAX_LAG.key()),
                    maxLag.orElseThrow(),
                    "is below the minLag of " + Elapsed.inWords(least),
                    "Raise maxLag or lower minLag.");
        }
    }

    private void checkBonds(XmlElement task) {
        List<String> same = names(literal(task, StaffingProperty.SAME_AS).orElse(""));
        for (String id : names(literal(task, StaffingProperty.NOT_SAME_AS).orElse(""))) {
            if (same.contains(id)) {
                faults.add(
                        where(task, StaffingProperty.NOT_SAME_AS.key()),
                        id,
                        "is also in sameAs",
                        "Keep one of the two rules.");
            }
        }
    }

    private void checkSumOfProbabilities(XmlElement gateway) {
        double sum = gateway.parent().all("sequenceFlow").stream()
                .filter(flow -> gateway.id().equals(flow.attribute("sourceRef")))
                .flatMap(flow -> literal(flow, StaffingProperty.PROBABILITY).stream())
                .flatMap(text -> PropertyValues.probability("", text, new Faults()).stream())
                .mapToDouble(Double::doubleValue)
                .sum();
        // The margin lets rounded shares pass, such as 0.34 three times.
        if (sum > 1.025) {
            faults.add(
                    where(gateway, "sum of " + StaffingProperty.PROBABILITY.key()),
                    String.format(Locale.ROOT, "%.2f", sum),
                    "is above 1, but only one flow is taken",
                    "Lower the probabilities of its flows.");
        }
    }

    private static Optional<Integer> minutes(String text) {
        return PropertyValues.elapsed("", text, new Faults());
    }

    private static List<String> names(String text) {
        return Expressions.names(text, Variables.NONE).orElse(List.of());
    }

    private static Optional<String> literal(XmlElement element, StaffingProperty property) {
        return Optional.ofNullable(StepReader.propertiesOf(element).get(property))
                .filter(value -> !Expressions.isExpression(value));
    }

    private static @Nullable Place placeOf(XmlElement element) {
        if (element.tag().equals("sequenceFlow")) {
            return Place.SEQUENCE_FLOW;
        }
        return StepReader.kindOf(element)
                .map(kind -> kind == StepKind.USER_TASK ? Place.USER_TASK : Place.OTHER_STEP)
                .orElse(null);
    }

    private String where(XmlElement element, String what) {
        String inProcess = "process \"" + process.id() + "\", ";
        return element.equals(process)
                ? inProcess + what
                : inProcess + element.tag() + " \"" + element.id() + "\", " + what;
    }
}
