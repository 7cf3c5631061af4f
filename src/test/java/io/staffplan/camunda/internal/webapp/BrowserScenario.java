package io.staffplan.camunda.internal.webapp;

import static org.assertj.core.api.Assertions.assertThat;

import io.staffplan.testing.DemoServer;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.extension.AfterTestExecutionCallback;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Gives each test a studio of its own and the shared browser, and fails it on any error in the browser's console. */
abstract class BrowserScenario {
    static final String PROJECTS = "[aria-label=Projects] tbody tr";
    static final String EFFECTS = "[aria-label='Effect on each project'] tbody tr";

    static Browser browser;
    Studio studio;

    @RegisterExtension
    final AfterTestExecutionCallback screenshotOnFailure = context -> context.getExecutionException()
            .filter(failure -> studio != null)
            .ifPresent(failure -> browser.screenshot(Path.of(
                    "target", "failures", context.getRequiredTestMethod().getName() + ".png")));

    @BeforeEach
    void openStudio() {
        Chromium.assumeInstalled();
        if (browser == null) {
            browser = new Browser(DemoServer.shared().url());
            Runtime.getRuntime().addShutdownHook(new Thread(browser::close));
        }
        studio = new Studio(DemoServer.shared().engine());
    }

    @AfterEach
    void closeStudio() {
        if (studio == null) {
            return;
        }
        try {
            browser.block();
            browser.go("#/decisions");
            assertThat(browser.consoleErrors()).isEmpty();
        } finally {
            studio.close();
        }
    }

    void openAsPlanner(String view) {
        browser.logIn("cockpit", "demo");
        browser.go(studio.page(view));
    }

    /** Chromium logs each refused request as an error. This takes one that the test has caused on purpose. */
    static void expectRefusal(int status) {
        assertThat(browser.consoleErrors()).singleElement().asString().contains("status of " + status);
    }
}
