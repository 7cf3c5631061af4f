package io.staffplan.camunda.internal.mapping.walk;

import io.staffplan.camunda.internal.mapping.expression.Variables;
import io.staffplan.format.Dates;
import io.staffplan.format.internal.text.Values;
import io.staffplan.model.Project;
import io.staffplan.model.internal.Faults;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Date;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Reads a project's name, dates and weights from the variables of its process instance. */
public final class ProjectVariables {

    public static final String NAME = "staffingName";
    public static final String RELEASE = "staffingRelease";
    public static final String DUE = "staffingDue";
    public static final String DEADLINE = "staffingDeadline";
    public static final String LATE_WEIGHT = "staffingLateWeight";
    public static final String EARLY_WEIGHT = "staffingEarlyWeight";

    private static final int LONGEST_NAME = 200;
    private static final double GREATEST_WEIGHT = 1e9;

    private final Variables variables;
    private final Terms terms;
    private final Faults faults = new Faults();

    private ProjectVariables(Variables variables, Terms terms) {
        this.variables = variables;
        this.terms = terms;
    }

    /** A project without tasks. A variable with a bad value counts as unset, with a warning. */
    static Project.Builder read(
            String id, String fallbackName, Variables variables, Terms terms, Assumptions assumptions) {
        ProjectVariables reader = new ProjectVariables(variables, terms);
        String name =
                reader.filled(NAME).map(Object::toString).orElse(fallbackName).strip();
        Project.Builder project = Project.builder(id)
                .name(name.substring(0, Math.min(name.length(), LONGEST_NAME)))
                .release(reader.date(RELEASE, Dates::start))
                .due(reader.date(DUE, Dates::end))
                .deadline(reader.date(DEADLINE, Dates::end))
                .lateWeight(reader.weight(LATE_WEIGHT, 1))
                .earlyWeight(reader.weight(EARLY_WEIGHT, 0));
        reader.faults.list().forEach(fault -> assumptions.refused("Process variable", fault, "it is left out"));
        return project;
    }

    /** A date variable's moment. The reader says what a bare day means. */
    @SuppressWarnings("JavaUtilDate") // A java.sql.Date refuses toInstant().
    public static Optional<Instant> moment(
            Object value, ZoneId zone, BiFunction<String, ZoneId, Instant> reader, String name, Faults faults) {
        return value instanceof Date date
                ? Optional.of(Instant.ofEpochMilli(date.getTime()))
                : Values.read(name, value.toString(), text -> reader.apply(text, zone), faults);
    }

    /** Empty for what is not a number, or is out of range. */
    public static Optional<Double> weight(Object value) {
        String text = value.toString().strip().replace(',', '.');
        return Optional.of(text)
                .filter(number -> number.matches("(\\d+\\.?\\d*|\\.\\d+)([eE]-?\\d+)?"))
                .map(Double::valueOf)
                .filter(weight -> weight <= GREATEST_WEIGHT);
    }

    /** A form leaves an empty text behind for a field that was not filled in. */
    private Optional<Object> filled(String name) {
        return variables.get(name).filter(value -> !value.toString().isBlank());
    }

    private @Nullable Instant date(String name, BiFunction<String, ZoneId, Instant> reader) {
        Instant date = filled(name)
                .flatMap(value -> moment(value, terms.zone(), reader, name, faults))
                .orElse(null);
        if (date == null || terms.isInReach(date)) {
            return date;
        }
        faults.add(name, date, "is about 50 years off or more", "Check the year.");
        return null;
    }

    private double weight(String name, double fallback) {
        Optional<Object> value = filled(name);
        Optional<Double> weight = value.flatMap(ProjectVariables::weight);
        if (value.isPresent() && weight.isEmpty()) {
            faults.add(name, value.get(), "is not a weight", "Use a number from 0 to 1000000000.");
        }
        return weight.orElse(fallback);
    }
}
