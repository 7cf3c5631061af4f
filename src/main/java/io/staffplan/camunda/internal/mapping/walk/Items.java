package io.staffplan.camunda.internal.mapping.walk;

import io.staffplan.camunda.internal.mapping.bpmn.Step;
import io.staffplan.camunda.internal.mapping.expression.Expressions;
import io.staffplan.camunda.internal.mapping.expression.Variables;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;

/** The items of a multi-instance step, as far as the variables tell. */
record Items(Step.Repetition repetition, OptionalInt count, List<?> elements) {

    static Items of(Step.Repetition repetition, Variables variables) {
        Optional<List<?>> elements = Optional.ofNullable(repetition.collection())
                .flatMap(source -> Expressions.isExpression(source)
                        ? Expressions.evaluate(source, variables)
                        : variables.get(source))
                .flatMap(value -> value instanceof String name ? variables.get(name) : Optional.of(value))
                .filter(Collection.class::isInstance)
                .map(collection -> new ArrayList<>((Collection<?>) collection));
        Optional<Integer> count = repetition.count() == null
                ? elements.map(List::size)
                : Expressions.text(repetition.count(), variables)
                        .filter(text -> text.matches("\\d{1,9}(\\.\\d*)?"))
                        .map(text -> (int) Double.parseDouble(text));
        return new Items(
                repetition, count.map(OptionalInt::of).orElseGet(OptionalInt::empty), elements.orElse(List.of()));
    }

    /** The variables as one item will see them. */
    Variables variablesOf(int index, Variables outer) {
        Variables variables =
                outer.with("loopCounter", index).with("nrOfInstances", count.isPresent() ? count.getAsInt() : null);
        String element = repetition.element();
        return element == null
                ? variables
                : variables.with(element, index < elements.size() ? elements.get(index) : null);
    }

    String source() {
        return Objects.requireNonNullElse(
                repetition.count() == null ? repetition.collection() : repetition.count(), "(none)");
    }
}
