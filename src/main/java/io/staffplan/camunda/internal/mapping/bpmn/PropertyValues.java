package io.staffplan.camunda.internal.mapping.bpmn;

import io.staffplan.format.Durations;
import io.staffplan.format.internal.text.Values;
import io.staffplan.model.internal.Faults;
import java.util.Optional;

/** Reads the values of properties, alike at deployment and once an expression has been evaluated. */
public final class PropertyValues {

    private PropertyValues() {}

    public static Optional<Durations.Estimate> work(String where, String text, Faults faults) {
        return Values.read(where, text, Durations::estimate, faults);
    }

    public static Optional<Integer> elapsed(String where, String text, Faults faults) {
        return Values.read(where, text, Durations::elapsed, faults);
    }

    public static Optional<Double> probability(String where, String text, Faults faults) {
        String number = text.replace(',', '.').replaceFirst("\\s*%$", "");
        if (number.matches("(\\d+\\.?\\d*|\\.\\d+)(E-\\d+)?")) {
            double probability = Double.parseDouble(number) / (text.endsWith("%") ? 100 : 1);
            if (probability <= 1) {
                return Optional.of(probability);
            }
        }
        faults.add(where, text, "is not a probability", "Write a number from 0 to 1, such as 0.2, or 20%.");
        return Optional.empty();
    }
}
