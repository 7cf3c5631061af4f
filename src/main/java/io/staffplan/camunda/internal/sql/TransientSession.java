package io.staffplan.camunda.internal.sql;

import java.util.function.Supplier;
import org.camunda.bpm.engine.impl.cfg.ProcessEngineConfigurationImpl;
import org.camunda.bpm.engine.impl.interceptor.Session;
import org.camunda.bpm.engine.impl.interceptor.SessionFactory;

/** State that lasts for one command, and has nothing to flush or close. */
public interface TransientSession extends Session {

    /** Lets {@code commandContext.getSession(type)} open one for each command that asks. */
    static <T extends TransientSession> void register(
            ProcessEngineConfigurationImpl configuration, Class<T> type, Supplier<T> opener) {
        configuration.getSessionFactories().put(type, new SessionFactory() {
            @Override
            public Class<?> getSessionType() {
                return type;
            }

            @Override
            public Session openSession() {
                return opener.get();
            }
        });
    }

    @Override
    default void flush() {}

    @Override
    default void close() {}
}
