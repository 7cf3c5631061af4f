package io.staffplan.testing;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.util.EnumMap;
import java.util.Map;
import java.util.stream.Stream;
import org.camunda.bpm.engine.impl.util.ClockUtil;
import org.camunda.bpm.engine.test.assertions.bpmn.AbstractAssertions;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.ArgumentsProvider;
import org.junit.jupiter.params.provider.ArgumentsSource;

/** Runs a test on H2 and on PostgreSQL. Its parameter is an emptied {@link TestEngine} that lists the process "listed". */
@Target(ElementType.METHOD)
@Retention(RetentionPolicy.RUNTIME)
@ParameterizedTest(name = "on {0}", autoCloseArguments = false)
@ArgumentsSource(OnEachDatabase.Engines.class)
@ExtendWith(OnEachDatabase.Engines.class)
public @interface OnEachDatabase {

    /** One engine for each database serves all tests. */
    final class Engines implements ArgumentsProvider, AfterEachCallback {
        private static final Map<TestDatabase, TestEngine> SHARED = new EnumMap<>(TestDatabase.class);

        @Override
        public Stream<Arguments> provideArguments(ExtensionContext context) {
            return Stream.of(TestDatabase.values()).map(database -> {
                TestEngine engine = SHARED.computeIfAbsent(
                        database,
                        kind -> new TestEngine(
                                kind.create(), plugin -> plugin.setProcessKeys("listed"), configuration -> {}));
                AbstractAssertions.init(engine.engine());
                return Arguments.of(Named.of(database.name(), engine.reset()));
            });
        }

        @Override
        public void afterEach(ExtensionContext context) {
            AbstractAssertions.reset();
            ClockUtil.reset();
        }
    }
}
