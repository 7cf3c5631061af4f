package io.staffplan.app.server;

import java.nio.file.Path;
import java.util.Map;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.context.ApplicationContextInitializer;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.MapPropertySource;

/** Points the server at an H2 file in {@code staffplan.data-dir}, unless another database is set. */
final class DefaultDatabase implements ApplicationContextInitializer<ConfigurableApplicationContext> {
    private final String file;

    /** The demo has a file of its own, so that its public passwords never open a real server. */
    DefaultDatabase(boolean demo) {
        file = demo ? "demo" : "staffplan";
    }

    @Override
    public void initialize(ConfigurableApplicationContext context) {
        ConfigurableEnvironment environment = context.getEnvironment();
        String directory =
                Binder.get(environment).bind("staffplan.data-dir", String.class).orElse("data");
        // Spring closes the database on exit, after the engine and the worker have stopped.
        String url = "jdbc:h2:file:" + Path.of(directory, file).toAbsolutePath()
                + ";DB_CLOSE_ON_EXIT=FALSE;LOCK_TIMEOUT=10000";
        environment
                .getPropertySources()
                .addLast(new MapPropertySource("defaultDatabase", Map.of("spring.datasource.url", url)));
    }
}
