package io.staffplan.camunda.internal.webapp;

import static io.staffplan.camunda.internal.webapp.Browser.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import io.staffplan.model.Roster;
import org.junit.jupiter.api.Test;

class AdvicePagesTest extends BrowserScenario {
    @Test
    void theForecastGivesThreeDatesAndAChanceForEachProject() {
        studio.start("Shop", 90);
        openAsPlanner("forecast");

        browser.sees("[aria-label=Forecast] thead", "P50", "P80", "P95");
        assertThat(browser.texts("[aria-label=Forecast] tbody tr"))
                .singleElement()
                .asString()
                .matches("Shop 100%( \\w{3} \\d+ \\w{3}){5}");

        browser.click("Work it out");
        // The curve ends where more slack buys nothing, which depends on the time of day.
        eventually(() -> assertThat(browser.texts("table[aria-label='What slack buys'] tbody tr"))
                .hasSizeGreaterThan(1)
                .satisfies(rows -> assertThat(rows.get(0)).startsWith("0% "))
                .last()
                .asString()
                .matches("[1-9]\\d*% [1-9]\\d*% .+"));
    }

    @Test
    void insightsCountTheirSamples() {
        openAsPlanner("insights");
        browser.sees(".sp-empty", "No history to learn from yet");

        browser.go("#/staffing?tenant=&view=insights");

        browser.sees("[aria-label=Activities] thead", "Estimate", "Actual", "Samples");
        assertThat(browser.texts("[aria-label=Activities] tbody td:last-child"))
                .isNotEmpty()
                .allMatch(samples -> samples.matches("(only )?[1-9]\\d*"));
        browser.sees("[aria-label=Branches] tbody tr", "%");
    }

    @Test
    void changesToPeopleAreTriedTogetherAndLeaveTheRosterAlone() {
        studio.start("Shop", 60);
        Roster before = studio.portfolio.roster();
        openAsPlanner("what-if");

        browser.click("Lose a person");
        browser.fill("Person", "Ada");
        browser.click("Try it");
        browser.sees(EFFECTS, "Shop", "Becomes blocked");

        browser.click("Add a person");
        browser.fill("Skill", "design");
        browser.click("Try it");
        browser.click("summary", "differ");
        browser.sees("[aria-label='Tasks that differ'] tbody tr", "Design", "Ada", "New hire");

        browser.click("Drop: Lose Ada");
        eventually(() -> assertThat(browser.texts(".sp-changes li")).containsExactly("Add New hire (design)"));
        assertThat(studio.portfolio.roster()).isEqualTo(before);
    }

    @Test
    void anAbsenceADateAndAnotherProjectShowTheirEffect() {
        studio.start("Shop", 60);
        openAsPlanner("what-if");

        browser.click("Add an absence");
        browser.fill("Person", "Ada");
        browser.fill("First day", studio.today.plusDays(1));
        browser.fill("Last day", studio.today.plusDays(14));
        browser.click("Try it");
        browser.sees(EFFECTS, "Shop", "days later");

        browser.click("Move a date");
        browser.fill("New day", studio.today.plusDays(2));
        browser.click("Try it");
        browser.sees(EFFECTS + " .sp-bad", "late");

        browser.click("Take on a project");
        browser.fill("Model", "Website");
        browser.fill("Name", "Blog");
        browser.click("Try it");
        browser.sees(EFFECTS, "Blog", "New");
    }
}
