package io.staffplan.camunda.internal.webapp;

import io.staffplan.testing.DemoServer;
import java.nio.file.Path;

/** Takes the pictures of the docs from the demo. The argument is the folder to write to. */
public final class Screenshots {
    private final Browser browser;
    private final Path folder;

    private Screenshots(Browser browser, Path folder) {
        this.browser = browser;
        this.folder = folder;
    }

    public static void main(String[] arguments) {
        try (Browser browser = new Browser(DemoServer.shared().url())) {
            new Screenshots(browser, Path.of(arguments[0])).takeAll();
        }
        // The server's threads would keep the JVM alive.
        System.exit(0);
    }

    private void takeAll() {
        browser.logIn("cockpit", "demo");
        browser.resize(1600, 1070);
        browser.go("#/staffing");
        take("cockpit", ".sp-risks td:nth-child(5) .sp-meter");

        browser.resize(1280, 800);
        browser.click("By project");
        browser.click(".sp-bar:not(.sp-in-progress)", "Design the screens");
        take("cockpit-task", ".sp-panel h4");

        browser.click(".sp-panel a", "");
        browser.click(".nav-tabs a", "Staffing");
        browser.find(".sp-overlay");
        take("cockpit-instance", ".sp-instance tbody");

        browser.go("#/staffing?view=people");
        take("cockpit-people", ".sp-load");

        browser.resize(1280, 570);
        browser.click("Forecast");
        take("cockpit-forecast", ".sp-range");

        browser.resize(1280, 640);
        browser.click("What if");
        browser.click("Lose a person");
        browser.fill("Person", "Elif");
        browser.click("Try it");
        take("cockpit-what-if", "[aria-label='Effect on each project'] tbody");

        browser.resize(1280, 800);
        browser.click("Insights");
        take("cockpit-insights", "[aria-label=Activities]");
        browser.click("Versions");
        take("cockpit-versions", "[aria-label='Effect on each project']");

        browser.resize(1280, 640);
        browser.logIn("tasklist", "elif");
        browser.find(".tasks-list .task");
        browser.click("My plan");
        take("tasklist", "[aria-label='My tasks']");
    }

    private void take(String name, String awaited) {
        browser.find(awaited);
        browser.script("document.activeElement.blur()");
        browser.screenshot(folder.resolve(name + ".png"));
    }
}
