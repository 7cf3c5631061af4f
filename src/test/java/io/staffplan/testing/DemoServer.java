package io.staffplan.testing;

import static org.awaitility.Awaitility.await;

import io.staffplan.app.server.Server;
import io.staffplan.camunda.internal.engine.Plannings;
import java.time.Duration;
import java.util.UUID;
import java.util.stream.Stream;
import org.camunda.bpm.engine.ProcessEngine;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ConfigurableApplicationContext;

/** The ready server with the demo company, on a free loopback port. Each login has its id as password. */
public final class DemoServer implements AutoCloseable {
    private static @Nullable DemoServer shared;

    private final ConfigurableApplicationContext context;

    private DemoServer(ConfigurableApplicationContext context) {
        this.context = context;
    }

    /** Started on first use, and stopped with the JVM. See {@link SharedServerLast}. */
    public static synchronized DemoServer shared() {
        if (shared == null) {
            shared = start(
                    true,
                    "--spring.datasource.url=jdbc:h2:mem:" + UUID.randomUUID()
                            + ";DB_CLOSE_ON_EXIT=FALSE;LOCK_TIMEOUT=10000");
        }
        return shared;
    }

    /** A server of one test's own, with or without the demo. It searches briefly, and does not improve afterwards. */
    public static DemoServer start(boolean demo, String... settings) {
        Stream<String> forTests = Stream.of(
                "--server.port=0",
                "--server.address=127.0.0.1",
                "--staffplan.iterations=300",
                "--staffplan.improve-time=0s");
        DemoServer server = new DemoServer(
                Server.start(demo, Stream.concat(forTests, Stream.of(settings)).toList()));
        // The seeding leaves a request behind, whose version must not arrive in the middle of a test.
        await().atMost(Duration.ofMinutes(1))
                .until(() -> Plannings.of(server.engine()).status().waitingRequests() == 0);
        return server;
    }

    /** Without a slash at the end. */
    public String url() {
        return "http://127.0.0.1:" + context.getEnvironment().getProperty("local.server.port");
    }

    public ProcessEngine engine() {
        return context.getBean(ProcessEngine.class);
    }

    public RestClient as(String user) {
        return new RestClient(url(), user, user);
    }

    public RestClient withoutLogin() {
        return new RestClient(url(), null, "");
    }

    @Override
    public void close() {
        context.close();
    }
}
