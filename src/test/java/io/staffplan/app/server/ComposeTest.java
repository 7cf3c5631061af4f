package io.staffplan.app.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.staffplan.app.Main;
import io.staffplan.testing.PostgresServer;
import io.staffplan.testing.Reports;
import io.staffplan.testing.RestClient;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.yaml.snakeyaml.Yaml;

/** The topology of docker-compose.yml as plain processes, each with the environment that the file gives it. */
class ComposeTest {
    private static final String PASSWORD = "from-the-environment";
    private static final Duration PATIENCE = Duration.ofMinutes(3);
    private static final Pattern PORT_IN_GREETING = Pattern.compile("localhost:(\\d+)/engine-rest");

    private final List<Process> nodes = new ArrayList<>();

    @TempDir
    Path logs;

    @AfterEach
    void stopTheNodes() {
        nodes.forEach(node -> node.destroyForcibly().onExit().join());
    }

    @Test
    void twoNodesShareOnePlanAndEitherCarriesOnAlone() throws Exception {
        try (PostgresServer database = PostgresServer.start()) {
            database.execute("create user staffplan password '" + PASSWORD + "'");
            database.execute("create database staffplan owner staffplan");
            RestClient first = start("node1", database.port());
            RestClient second = start("node2", database.port());
            String roster = "{\"staff\": [{\"id\": \"ada\", \"skills\": {\"writing\": 1, \"checking\": 1}}]}";
            first.send("PUT", "roster", roster).expect(204);
            second.deploy(Reports.model("4h"), null).expect(200);

            startProject(first);
            startProject(second);
            await().atMost(PATIENCE)
                    .until(() -> first.get("plan").get("projects").size() == 2);
            nodes.get(0).destroyForcibly().waitFor();
            startProject(second);

            await().atMost(PATIENCE)
                    .until(() -> second.get("plan").get("projects").size() == 3);
            assertThat(second.get("plan").get("tasks").findValuesAsText("start"))
                    .hasSize(6)
                    .doesNotHaveDuplicates();
        }
    }

    private static void startProject(RestClient node) {
        node.send("POST", "/engine-rest/process-definition/key/" + Reports.KEY + "/start", "{}")
                .expect(200);
    }

    private RestClient start(String service, int databasePort) throws IOException {
        Path log = logs.resolve(service);
        ProcessBuilder command = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-XX:+UseSerialGC",
                        Main.class.getName(),
                        "serve",
                        "--server.port=0",
                        "--server.address=127.0.0.1",
                        "--staffplan.improve-time=0s",
                        "--staffplan.lease-time=3s",
                        "--staffplan.poll-interval=1s")
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        command.environment().put("CLASSPATH", System.getProperty("java.class.path"));
        JsonNode compose =
                new ObjectMapper().valueToTree(new Yaml().load(Files.readString(Path.of("docker-compose.yml"))));
        for (Map.Entry<String, JsonNode> variable :
                compose.at("/services/" + service + "/environment").properties()) {
            String value = variable.getValue().asText().replaceAll("\\$\\{.*}", PASSWORD);
            command.environment()
                    .put(variable.getKey(), value.replace("//database/", "//127.0.0.1:" + databasePort + "/"));
        }
        Process node = command.start();
        nodes.add(node);
        await().atMost(PATIENCE)
                .until(() -> !node.isAlive()
                        || PORT_IN_GREETING.matcher(Files.readString(log)).find());
        Matcher port = PORT_IN_GREETING.matcher(Files.readString(log));
        assertThat(port.find()).as(Files.readString(log)).isTrue();
        return new RestClient("http://127.0.0.1:" + port.group(1), "admin", PASSWORD);
    }
}
