package io.staffplan.camunda.internal.webapp;

import io.staffplan.testing.Programs;
import java.io.File;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

/** Starts the machine's own Chromium. Selenium is given both programs, so it downloads and reports nothing. */
final class Chromium {
    private static final String REQUIRED = "staffplan.browser.required";
    private static final String MISSING = "No browser: put chromium and chromedriver on the PATH, or name them with"
            + " -Dstaffplan.browser and -Dstaffplan.browser.driver";
    // It warns that it has no bindings for this version's DevTools, which these tests do not use.
    private static final Logger SELENIUM_LOG = Logger.getLogger("org.openqa.selenium");

    private Chromium() {}

    /** Skips the calling test where there is no browser, or fails it if one is required. */
    static void assumeInstalled() {
        Programs.assumeInstalled(browser().isPresent() && driver().isPresent(), REQUIRED, MISSING);
    }

    static ChromeDriver start(Path downloads) {
        SELENIUM_LOG.setLevel(Level.SEVERE);
        ChromeOptions options = new ChromeOptions()
                .setBinary(browser().orElseThrow())
                .setExperimentalOption("prefs", Map.of("download.default_directory", downloads.toString()))
                .addArguments(
                        "--headless",
                        "--lang=en-GB",
                        "--disable-gpu",
                        "--disable-dev-shm-usage",
                        "--disable-quic",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--no-first-run",
                        "--no-proxy-server",
                        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1");
        if (Programs.runAsRoot()) {
            // Chromium refuses to start as root with its sandbox on.
            options.addArguments("--no-sandbox");
        }
        return new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(driver().orElseThrow())
                        .build(),
                options);
    }

    private static Optional<File> browser() {
        return Programs.find("staffplan.browser", "chromium", "chromium-browser", "google-chrome");
    }

    private static Optional<File> driver() {
        return Programs.find("staffplan.browser.driver", "chromedriver", "chromedriver.exe");
    }
}
