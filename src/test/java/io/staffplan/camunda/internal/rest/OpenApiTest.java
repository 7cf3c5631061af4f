package io.staffplan.camunda.internal.rest;

import static org.assertj.core.api.Assertions.assertThat;

import io.staffplan.camunda.internal.rest.OpenApi.Operation;
import io.staffplan.testing.DemoServer;
import io.staffplan.testing.RestClient;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.Path;
import java.lang.reflect.Method;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class OpenApiTest {
    @Test
    void describesExactlyTheRoutesThatTheCodeHas() {
        assertThat(routesOf(TopRoutes.class, ""))
                .containsExactlyInAnyOrderElementsOf(
                        OpenApi.operations().stream().map(Operation::toString).toList());
    }

    @Test
    void everyRouteAnswersAPlannerAsDescribed() {
        Tenant tenant = new Tenant();
        RestClient planner = DemoServer.shared().as(tenant.planner);
        Comparator<Operation> readsFirstAndRemovalLast = Comparator.comparing(
                        (Operation one) -> !one.method().equals("GET"))
                .thenComparing(one -> one.id().equals("deletePerson"));

        OpenApi.operations().stream().sorted(readsFirstAndRemovalLast).forEach(operation -> {
            RestClient.Answer answer = tenant.call(planner, operation, tenant.worker);
            assertThat(answer.status()).as("%s: %s", operation, answer.text()).isBetween(200, 204);
            OpenApi.check(operation, answer);
        });
    }

    @Test
    void theDemoAndAnEmptyTenantAnswerAsDescribed() {
        for (Operation operation : OpenApi.operations()) {
            if (operation.method().equals("GET") && !operation.path().contains("{")) {
                for (String query : List.of("", "?tenantId=empty")) {
                    String path = operation.path().substring(1) + query;
                    OpenApi.check(
                            operation,
                            DemoServer.shared().as("demo").send("GET", path, "").expect(200));
                }
            }
        }
    }

    private static Stream<String> routesOf(Class<?> resource, String prefix) {
        return Stream.of(resource.getDeclaredMethods()).flatMap(method -> {
            Path segment = method.getAnnotation(Path.class);
            String path = segment == null ? prefix : prefix + "/" + segment.value();
            return verbOf(method)
                    .map(verb -> Stream.of(verb + " " + path))
                    .orElseGet(() -> segment == null ? Stream.empty() : routesOf(method.getReturnType(), path));
        });
    }

    private static Optional<String> verbOf(Method method) {
        return Stream.of(method.getAnnotations())
                .map(annotation -> annotation.annotationType().getAnnotation(HttpMethod.class))
                .filter(Objects::nonNull)
                .map(HttpMethod::value)
                .findFirst();
    }
}
