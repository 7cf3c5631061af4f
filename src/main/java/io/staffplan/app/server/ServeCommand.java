package io.staffplan.app.server;

import io.staffplan.model.BadInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import org.springframework.boot.SpringApplication;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Unmatched;

/** Runs the server until the process is told to stop. */
@Command(
        name = "serve",
        description = "Runs Camunda with the plugin: Cockpit, Tasklist and the REST API.",
        customSynopsis = "staffplan serve [--demo] [--any.spring.setting=VALUE ...]",
        footer = {
            "",
            "Common settings:",
            "  --server.port=8080",
            "  --staffplan.data-dir=data           where the H2 files are kept",
            "  --spring.datasource.url=jdbc:...    use PostgreSQL instead"
        })
public final class ServeCommand implements Callable<Integer> {
    private static final int FAILED_TO_START = 1;

    @Option(names = "--demo", description = "Show a small software company, on loopback only. Log in as demo/demo.")
    private boolean demo;

    @Unmatched
    private List<String> settings = new ArrayList<>();

    @Override
    public Integer call() throws InterruptedException {
        try {
            Server.start(demo, settings);
        } catch (BadInputException refused) {
            throw refused;
        } catch (RuntimeException alreadyLoggedBySpring) {
            return FAILED_TO_START;
        }
        CountDownLatch stopped = new CountDownLatch(1);
        SpringApplication.getShutdownHandlers().add(stopped::countDown);
        stopped.await();
        return 0;
    }
}
