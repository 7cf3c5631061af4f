package io.staffplan.camunda.internal.webapp;

import static org.assertj.core.api.Assertions.assertThat;

import io.staffplan.testing.DemoServer;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PluginRootTest {
    private static final Path FILES = Path.of("src/main/resources/plugin-webapp/staffplan");
    private static final HttpClient CLIENT = HttpClient.newHttpClient();

    @Test
    void everyScriptAndStyleSheetIsServed() throws Exception {
        try (Stream<Path> tree = Files.walk(FILES)) {
            for (Path file : tree.filter(Files::isRegularFile).toList()) {
                assertThat(send(request("cockpit", "static/" + FILES.toUri().relativize(file.toUri())))
                                .body())
                        .as("%s", file)
                        .isEqualTo(Files.readString(file));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"cockpit", "tasklist"})
    void eachAppGetsItsOwnEntryAndMayKeepItWhileItIsUnchanged(String app) throws Exception {
        HttpResponse<String> first = send(request(app, "static/app/plugin.js"));
        String tag = first.headers().firstValue("ETag").orElseThrow();

        assertThat(first.body()).isEqualTo(Files.readString(FILES.resolve("app/" + app + ".js")));
        assertThat(send(request(app, "static/app/plugin.js").header("If-None-Match", tag))
                        .statusCode())
                .isEqualTo(304);
    }

    @Test
    void anUnknownFileIsNotFound() throws Exception {
        assertThat(send(request("cockpit", "static/app/missing.js")).statusCode())
                .isEqualTo(404);
    }

    @ParameterizedTest
    @ValueSource(strings = {"cockpit", "tasklist"})
    void theRoutesNeedASession(String app) throws Exception {
        assertThat(send(request(app, "default/staffing/plan")).statusCode()).isEqualTo(401);
        // The web app lets anybody into "static", so that must not pass for an engine's name.
        assertThat(send(request(app, "static/staffing/plan")).statusCode()).isEqualTo(404);
    }

    private static HttpRequest.Builder request(String app, String path) {
        return HttpRequest.newBuilder(
                URI.create(DemoServer.shared().url() + "/camunda/api/" + app + "/plugin/staffplan/" + path));
    }

    private static HttpResponse<String> send(HttpRequest.Builder request) throws IOException, InterruptedException {
        return CLIENT.send(request.build(), HttpResponse.BodyHandlers.ofString());
    }
}
