package io.staffplan.app.demo;

import io.staffplan.camunda.StaffplanPlugin;
import io.staffplan.planning.internal.live.Settings;
import javax.sql.DataSource;
import org.camunda.bpm.engine.impl.cfg.AbstractProcessEnginePlugin;
import org.camunda.bpm.engine.impl.cfg.ProcessEngineConfigurationImpl;
import org.camunda.bpm.engine.impl.cfg.ProcessEnginePlugin;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Fills an empty database with the demo, just before the server's own engine opens it. */
@Configuration(proxyBeanMethods = false)
public class DemoConfiguration {
    @Bean
    ProcessEnginePlugin demoSeeding(DataSource database, StaffplanPlugin settings) {
        return new AbstractProcessEnginePlugin() {
            @Override
            public void preInit(ProcessEngineConfigurationImpl configuration) {
                Demo.seedIfEmpty(database, Settings.of(settings).zone(), settings.getPlannerGroup());
            }
        };
    }
}
