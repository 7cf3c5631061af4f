package io.staffplan.camunda.internal.engine;

import io.staffplan.planning.internal.live.Planning;
import java.util.Optional;
import org.camunda.bpm.engine.ProcessEngine;
import org.camunda.bpm.engine.impl.cfg.ProcessEngineConfigurationImpl;
import org.camunda.bpm.engine.impl.interceptor.Session;
import org.camunda.bpm.engine.impl.interceptor.SessionFactory;

/** Finds the planning of a process engine, for code that the plugin did not create. */
public final class Plannings {
    /** Session factories are the engine's only registry by type, and they live exactly as long as it does. */
    private record Entry(Planning planning) implements SessionFactory {
        @Override
        public Class<?> getSessionType() {
            return Entry.class;
        }

        @Override
        public Session openSession() {
            throw new UnsupportedOperationException("This entry has no sessions.");
        }
    }

    private Plannings() {}

    /** Empty if the engine runs without the plugin. */
    public static Optional<Planning> find(ProcessEngine engine) {
        return find((ProcessEngineConfigurationImpl) engine.getProcessEngineConfiguration());
    }

    private static Optional<Planning> find(ProcessEngineConfigurationImpl configuration) {
        return configuration.getSessionFactories().get(Entry.class) instanceof Entry entry
                ? Optional.of(entry.planning())
                : Optional.empty();
    }

    /** Throws if the engine runs without the plugin. */
    public static Planning of(ProcessEngine engine) {
        return of((ProcessEngineConfigurationImpl) engine.getProcessEngineConfiguration());
    }

    static Planning of(ProcessEngineConfigurationImpl configuration) {
        return find(configuration)
                .orElseThrow(
                        () -> new IllegalStateException(
                                "The process engine \"" + configuration.getProcessEngineName()
                                        + "\" runs without Staffplan. Add io.staffplan.camunda.StaffplanPlugin to its plugins."));
    }

    static void register(ProcessEngineConfigurationImpl configuration, Planning planning) {
        configuration.getSessionFactories().put(Entry.class, new Entry(planning));
    }
}
