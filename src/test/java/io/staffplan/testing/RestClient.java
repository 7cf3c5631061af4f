package io.staffplan.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.staffplan.format.internal.json.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.util.Base64;
import org.jspecify.annotations.Nullable;

/** Calls a server as one user. A path is under the staffing routes, unless it begins with a slash. */
public record RestClient(String server, @Nullable String user, String password) {
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    public record Answer(int status, String text, HttpHeaders headers) {
        public JsonNode json() {
            return Json.parse("The answer", text);
        }

        public Answer expect(int expected) {
            assertThat(status).as(text).isEqualTo(expected);
            return this;
        }
    }

    public JsonNode get(String path) {
        return send("GET", path, "").expect(200).json();
    }

    /** Sends JSON, unless the headers name another content type. They come as names and values in turn. */
    public Answer send(String method, String path, String body, String... headers) {
        URI address = URI.create(server + (path.startsWith("/") ? "" : "/engine-rest/staffing/") + path);
        HttpRequest.Builder request = HttpRequest.newBuilder(address)
                .method(method, body.isEmpty() ? BodyPublishers.noBody() : BodyPublishers.ofString(body))
                .header("Content-Type", "application/json");
        for (int at = 0; at < headers.length; at += 2) {
            request.setHeader(headers[at], headers[at + 1]);
        }
        if (user != null) {
            request.header(
                    "Authorization",
                    "Basic " + Base64.getEncoder().encodeToString((user + ":" + password).getBytes(UTF_8)));
        }
        try {
            HttpResponse<String> response = HTTP.send(request.build(), BodyHandlers.ofString());
            return new Answer(response.statusCode(), response.body(), response.headers());
        } catch (IOException unreachable) {
            throw new UncheckedIOException(unreachable);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(interrupted);
        }
    }

    /** Deploys one model through Camunda's REST API. */
    public Answer deploy(String bpmn, @Nullable String tenantId) {
        String part = "--part\r\nContent-Disposition: form-data; name=";
        String body = (tenantId == null ? "" : part + "\"tenant-id\"\r\n\r\n" + tenantId + "\r\n") + part
                + "\"model\"; filename=\"model.bpmn\"\r\n\r\n" + bpmn + "\r\n--part--\r\n";
        return send(
                "POST", "/engine-rest/deployment/create", body, "Content-Type", "multipart/form-data; boundary=part");
    }
}
