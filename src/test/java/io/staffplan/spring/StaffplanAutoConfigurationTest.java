package io.staffplan.spring;

import static org.assertj.core.api.Assertions.assertThat;

import io.staffplan.camunda.StaffplanPlugin;
import io.staffplan.testing.TestEngine;
import org.camunda.bpm.engine.ProcessEngine;
import org.junit.jupiter.api.Test;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;

class StaffplanAutoConfigurationTest {
    @Test
    void everyPartAppearsBesideAnEngineUnlessStaffplanIsSwitchedOff() {
        Class<?>[] parts = {StaffplanPlugin.class, PlanningMetrics.class, PlanningHealth.class};
        try (TestEngine engine = TestEngine.with(plugin -> {})) {
            ApplicationContextRunner host = new ApplicationContextRunner()
                    .withConfiguration(AutoConfigurations.of(StaffplanAutoConfiguration.class))
                    .withBean(ProcessEngine.class, engine::engine);

            host.run(context ->
                    assertThat(parts).allSatisfy(part -> assertThat(context).hasSingleBean(part)));
            host.withPropertyValues("staffplan.enabled=false")
                    .run(context -> assertThat(parts)
                            .allSatisfy(part -> assertThat(context).doesNotHaveBean(part)));
        }
    }
}
