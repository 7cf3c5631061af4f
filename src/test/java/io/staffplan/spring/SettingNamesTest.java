package io.staffplan.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.springframework.boot.context.properties.source.ConfigurationPropertySources;
import org.springframework.mock.env.MockEnvironment;

class SettingNamesTest {
    @Test
    void aMisspeltSettingIsRefusedWithTheRightName() {
        MockEnvironment environment = new MockEnvironment()
                .withProperty("staffplan.frozen-windw", "2h")
                .withProperty("staffplan.defaultWork", "2h")
                .withProperty("staffplan.processes[0]", "invoice");
        ConfigurationPropertySources.attach(environment);

        assertThatThrownBy(() -> SettingNames.requireKnown(environment))
                .hasMessageContainingAll("1 fault", "Did you mean \"staffplan.frozen-window\"?");
    }

    @Test
    void theManualNamesEverySetting() throws IOException {
        assertThat(Files.readString(Path.of("docs/operating.md")))
                .contains(SettingNames.all().stream()
                        .map(name -> "| `" + name + "` |")
                        .toList());
    }
}
