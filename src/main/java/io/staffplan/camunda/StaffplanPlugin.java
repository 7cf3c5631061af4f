package io.staffplan.camunda;

import io.staffplan.camunda.internal.engine.Installation;
import io.staffplan.model.PublicApi;
import io.staffplan.planning.StaffplanSettings;
import io.staffplan.planning.internal.live.Settings;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.camunda.bpm.engine.ProcessEngine;
import org.camunda.bpm.engine.impl.cfg.ProcessEngineConfigurationImpl;
import org.camunda.bpm.engine.impl.cfg.ProcessEnginePlugin;
import org.jspecify.annotations.Nullable;

/**
 * Plans the staff of an engine's running projects. Add it to the engine's plugins; its bean properties are the settings.
 * It needs neither Spring nor Spin. One instance serves one engine.
 */
@PublicApi
public class StaffplanPlugin extends StaffplanSettings implements ProcessEnginePlugin, AutoCloseable {
    private @Nullable Installation installation;

    /** Sets {@code processes} from keys separated by commas, for {@code bpm-platform.xml}, which has no lists. */
    public void setProcessKeys(String keys) {
        setProcesses(Stream.of(keys.split(","))
                .map(String::strip)
                .filter(key -> !key.isEmpty())
                .toList());
    }

    @Override
    public void preInit(ProcessEngineConfigurationImpl configuration) {
        installation = new Installation(configuration, Settings.of(this));
    }

    @Override
    public void postInit(ProcessEngineConfigurationImpl configuration) {
        Objects.requireNonNull(installation).connect(Map.of("planProject", new PlanProject(), "replan", new Replan()));
    }

    @Override
    public void postProcessEngineBuild(ProcessEngine engine) {
        Objects.requireNonNull(installation).start();
    }

    /** Stops the background worker. Closing the engine does so too. */
    @Override
    public void close() {
        if (installation != null) {
            installation.stop();
        }
    }
}
