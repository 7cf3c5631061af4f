package io.staffplan.testing;

import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.ClassOrderer;
import org.junit.jupiter.api.ClassOrdererContext;

/** Camunda's clock belongs to the whole JVM, so the shared server must not start before the tests that move it are done. */
public final class SharedServerLast implements ClassOrderer {
    private static final List<String> PACKAGES_THAT_SHARE_IT =
            List.of("io.staffplan.camunda.internal.webapp", "io.staffplan.camunda.internal.rest");

    @Override
    public void orderClasses(ClassOrdererContext context) {
        context.getClassDescriptors()
                .sort(Comparator.comparingInt(test ->
                        PACKAGES_THAT_SHARE_IT.indexOf(test.getTestClass().getPackageName())));
    }
}
