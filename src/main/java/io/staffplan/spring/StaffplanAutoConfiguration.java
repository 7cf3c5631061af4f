package io.staffplan.spring;

import io.micrometer.core.instrument.binder.MeterBinder;
import io.staffplan.camunda.StaffingRoutes;
import io.staffplan.camunda.StaffplanPlugin;
import io.staffplan.camunda.internal.engine.Plannings;
import io.staffplan.model.PublicApi;
import org.camunda.bpm.engine.ProcessEngine;
import org.camunda.bpm.spring.boot.starter.CamundaBpmAutoConfiguration;
import org.camunda.bpm.spring.boot.starter.rest.CamundaJerseyResourceConfig;
import org.springframework.beans.factory.DisposableBean;
import org.springframework.boot.actuate.autoconfigure.health.ConditionalOnEnabledHealthIndicator;
import org.springframework.boot.actuate.health.HealthIndicator;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBooleanProperty;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.jersey.ResourceConfigCustomizer;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Lazy;
import org.springframework.core.env.ConfigurableEnvironment;

/** Applies wherever Camunda's starter builds an engine, unless {@code staffplan.enabled} is false. */
@PublicApi
@AutoConfiguration(after = CamundaBpmAutoConfiguration.class)
@ConditionalOnClass(CamundaBpmAutoConfiguration.class)
@ConditionalOnBean(ProcessEngine.class)
@ConditionalOnBooleanProperty(name = "staffplan.enabled", matchIfMissing = true)
@EnableConfigurationProperties
public final class StaffplanAutoConfiguration {
    StaffplanAutoConfiguration() {}

    @Bean
    @ConditionalOnMissingBean
    @ConfigurationProperties(SettingNames.PREFIX)
    public StaffplanPlugin staffplanPlugin(ConfigurableEnvironment environment) {
        SettingNames.requireKnown(environment);
        return new StaffplanPlugin();
    }

    /** Depends on the engine so that Spring stops the worker first, while the database is still open. */
    @Bean
    @Lazy(false)
    DisposableBean staffplanShutdown(StaffplanPlugin plugin, ProcessEngine engine) {
        return plugin::close;
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass(CamundaJerseyResourceConfig.class)
    static class Rest {
        @Bean
        ResourceConfigCustomizer staffplanRoutes() {
            return jersey -> jersey.register(StaffingRoutes.class);
        }
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass(MeterBinder.class)
    static class Metrics {
        @Bean
        MeterBinder staffplanMetrics(ProcessEngine engine) {
            return new PlanningMetrics(Plannings.of(engine));
        }
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass({HealthIndicator.class, ConditionalOnEnabledHealthIndicator.class})
    static class Health {
        @Bean
        @ConditionalOnEnabledHealthIndicator("staffplan")
        HealthIndicator staffplanHealthIndicator(ProcessEngine engine) {
            return new PlanningHealth(Plannings.of(engine));
        }
    }
}
