package io.staffplan.app.server;

import io.staffplan.app.demo.DemoConfiguration;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import java.util.stream.Stream;
import org.springframework.beans.factory.config.YamlPropertiesFactoryBean;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.io.ClassPathResource;
import org.springframework.core.io.Resource;

/** Starts Camunda with the plugin. */
public final class Server {
    private Server() {}

    /**
     * Returns once the server answers.
     *
     * @param settings Spring settings, each as {@code --name=value}
     * @throws BadInputException if a setting is malformed or unsafe
     */
    public static ConfigurableApplicationContext start(boolean demo, List<String> settings) {
        StartChecks.requireSettings(settings);
        SpringApplication application = new SpringApplication(ServerConfiguration.class);
        if (demo) {
            application.addPrimarySources(List.of(DemoConfiguration.class));
        }
        application.setDefaultProperties(demo ? defaults("server.yaml", "demo.yaml") : defaults("server.yaml"));
        application.addInitializers(new DefaultDatabase(demo));
        application.addListeners(new StartChecks(demo), new Greeting(demo));
        return application.run(settings.toArray(String[]::new));
    }

    /** These rank below everything that an operator sets, an application.yaml beside the jar included. */
    private static Properties defaults(String... files) {
        YamlPropertiesFactoryBean yaml = new YamlPropertiesFactoryBean();
        yaml.setResources(Stream.of(files)
                .map(file -> new ClassPathResource(file, Server.class))
                .toArray(Resource[]::new));
        return Objects.requireNonNull(yaml.getObject());
    }
}
