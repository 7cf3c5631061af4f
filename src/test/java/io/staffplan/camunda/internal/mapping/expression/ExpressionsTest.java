package io.staffplan.camunda.internal.mapping.expression;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.camunda.bpm.engine.variable.Variables.SerializationDataFormats;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.util.SerializationUtils;

class ExpressionsTest {

    private record Order(int size) implements Serializable {}

    private final List<String> list = new ArrayList<>(List.of("x", "y"));
    private final Variables variables = Variables.of(
            Map.of("n", 3, "list", list, "order", PlainValues.ofJsonOrText("{\"lines\": [{\"days\": 2}]}")));

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            ${n * 2}d; 6d
            ${n > 2 || unset}; true
            ${list.size()}; 2
            ${execution.getVariable('n')}; 3
            ${order.lines[0].days}; 2
            ${order.prop('lines').elements().size()}; 1
            """)
    void readsVariablesAndTheirParts(String expression, String value) {
        assertThat(Expressions.text(expression, variables)).contains(value);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "${unset == null}",
                "${list.clear()}",
                "${list.add('z')}",
                "${n.getClass()}",
                "${now()}",
                "${list[7]}",
                "${execution.setVariable('n', 1)}"
            })
    void leavesAnythingElseUnknownAndUntouched(String expression) {
        assertThat(Expressions.evaluate(expression, variables)).isEmpty();
        assertThat(list).containsExactly("x", "y");
    }

    @Test
    void deserializesTheJdksValuesButNoClassOfTheUsers() {
        assertThat(decoded(list)).contains(list);
        assertThat(decoded(new Order(1))).isEmpty();
    }

    private static Optional<Object> decoded(Object value) {
        return PlainValues.decode(
                SerializationDataFormats.JAVA.getName(),
                Base64.getEncoder().encodeToString(SerializationUtils.serialize(value)));
    }
}
