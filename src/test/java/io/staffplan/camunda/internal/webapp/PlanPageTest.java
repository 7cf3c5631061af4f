package io.staffplan.camunda.internal.webapp;

import static io.staffplan.camunda.internal.webapp.Browser.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import io.staffplan.model.Pin;
import java.time.DayOfWeek;
import java.time.LocalDateTime;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

class PlanPageTest extends BrowserScenario {
    @Test
    void theDashboardAndTheNavigationLeadToThePlan() {
        browser.logIn("cockpit", "demo");
        browser.go("#/dashboard");
        browser.sees(".sp-tile", "Staffing", "projects", "Most at risk");

        browser.click("[cam-widget-header] a", "Staffing");

        browser.sees("[cam-widget-header] li.active", "Staffing");
        browser.sees(".sp-row-label", "Amara Okafor");
    }

    @Test
    void aLateProjectComesFirstWithItsReasonAndItsRemedies() {
        studio.start("Blog", 90);
        studio.start("Shop", 1);
        openAsPlanner("plan");

        browser.sees(".sp-card header", "1 of 2 projects late");
        browser.sees(PROJECTS + ":nth-child(1)", "Shop", "days late", "“");
        browser.sees(PROJECTS + ":nth-child(2)", "Blog", "to spare");
        eventually(
                () -> assertThat(browser.texts(PROJECTS + " td:nth-child(5)")).containsExactly("0%", "100%"));

        browser.click("Find remedies");
        browser.sees("[aria-label=Remedies] tbody tr", "Still late");
    }

    @Test
    void aBlockedProjectSaysWhatNobodyCanDo() {
        studio.portfolio.updateRoster(roster -> roster.withStaff(List.of(studio.person(studio.ben))));
        studio.start("Shop", 30);
        openAsPlanner("plan");

        browser.sees(".sp-card header", "1 of 1 project blocked");
        browser.sees(PROJECTS, "Shop", "Blocked", "design");
    }

    @Test
    void anEmptyPlanSaysWhatToDoAndFillsByItself() {
        openAsPlanner("plan");
        browser.sees(".sp-empty", "No projects to show", "Start a process");

        String shop = studio.start("Shop", 30);
        browser.sees(".sp-bar", "Design", "Shop");

        studio.completeOpenTaskOf(shop);
        eventually(() -> assertThat(browser.texts(".sp-bar")).containsExactlyInAnyOrder("Build Shop", "Polish Shop"));
    }

    @Test
    void aFailedLoadSaysWhatToDoAndCanBeTriedAgain() {
        studio.start("Shop", 30);
        browser.logIn("cockpit", "demo");
        browser.block("*/staffing/plan?tenantId=*");
        browser.go(studio.page("plan"));
        browser.sees(".sp-failure", "cannot be reached", "Check your connection");

        browser.block();
        browser.click("Try again");
        browser.sees(PROJECTS, "Shop");

        browser.block("*/staffing/plans?*");
        browser.sees(".sp-page", "may be out of date");
        browser.block();
        browser.seesNo(".sp-failure");
        assertThat(browser.consoleErrors()).allMatch(error -> error.contains("ERR_BLOCKED"));
    }

    @Test
    void aReassignmentShowsItsEffectFirstAndCanBeUndone() {
        String shop = studio.start("Shop", 10);
        openAsPlanner("plan");
        browser.click(".sp-bar", "Build");
        browser.sees(".sp-panel", "Why this person", "Why then", "Waits for Design", "Who else could do it Cy in 6d");

        browser.click("Cy");
        browser.click("Show the effect");
        browser.sees(EFFECTS, "Shop", "later");
        assertThat(pinOf(shop, "build")).isEqualTo(Pin.NONE);

        browser.click("Confirm");
        browser.sees(".sp-panel", "Cy (pinned)");

        browser.click("Undo pin");
        browser.sees(EFFECTS, "Shop");
        browser.click("Confirm");
        eventually(() -> assertThat(browser.texts(".sp-panel"))
                .singleElement()
                .asString()
                .doesNotContain("pinned"));
        assertThat(pinOf(shop, "build")).isEqualTo(Pin.NONE);
    }

    @Test
    void aStartIsPinnedInTheBrowsersZone() {
        String shop = studio.start("Shop", 60);
        LocalDateTime start = studio.today.plusWeeks(3).with(DayOfWeek.TUESDAY).atTime(10, 0);
        openAsPlanner("plan");

        browser.click(".sp-bar", "Build");
        browser.click("Reassign or pin");
        browser.fill("Person", "Leave it to the plan");
        browser.fill("Start", start);
        browser.click("Show the effect");
        browser.click("Confirm");

        browser.sees(".sp-panel", "10:00 (pinned)");
        assertThat(pinOf(shop, "build"))
                .isEqualTo(new Pin(null, start.atZone(Browser.ZONE).toInstant()));
    }

    @Test
    void thePlanDownloadsAsCsvAndAsAPicture() {
        studio.start("Shop", 30);
        openAsPlanner("plan");

        assertThat(browser.download("CSV", ".csv")).contains("Shop", "Design", "Ada");
        assertThat(browser.download("Picture", ".svg")).contains("<svg", "Ada");
    }

    @Test
    void aNameWithMarkupStaysText() {
        String name = "<img src=x>{{7*7}}";
        studio.start(name, 1);
        openAsPlanner("plan");

        browser.click(".sp-bar", "Build");

        browser.sees(PROJECTS, name);
        browser.sees(".sp-bar", name);
        browser.sees(".sp-panel", name, "Why then");
        browser.seesNo(".sp img");
    }

    @Test
    void aReaderSeesOtherProjectsAsBusyTimeAndChangesNothing() {
        String shop = studio.start("Shop", 30);
        studio.start("Secret", 60);
        studio.admit(studio.tenant + "reader", "cockpit", shop);
        browser.logIn("cockpit", studio.tenant + "reader");
        browser.go("#/staffing");

        browser.sees(".sp-busy", "Busy");
        browser.click(".sp-bar", "Build");
        browser.sees(".sp-panel", "Why this person");
        assertThat(browser.texts(".sp-page"))
                .singleElement()
                .asString()
                .doesNotContain("Secret", "Reassign", "Re-plan", "What if");

        browser.click("People");
        browser.sees("[aria-label=People] tbody tr", "Ada", "design");
        assertThat(browser.texts(".sp-page")).singleElement().asString().doesNotContain("Cost", "Add a person");
    }

    @Test
    void anyTwoVersionsStandSideBySide() {
        studio.start("Shop", 30);
        studio.start("Blog", 60);
        openAsPlanner("versions");
        browser.sees("table[aria-label=Versions] tbody tr", "Blog", "admitted");

        browser.click("Compare from version 1");

        browser.sees("[aria-label='Tasks that differ'] thead", "Version 1");
        browser.sees(EFFECTS, "Blog", "New");
        browser.sees("[aria-label='Tasks that differ'] tbody tr", "Design", "Blog", "Ada", "Added");

        browser.find(".sp-header button", "Re-plan").sendKeys(Keys.ENTER);
        browser.sees(".sp-version", "Re-planning");
    }

    @Test
    void anInstanceShowsItsPartOfThePlanInATabAndOnTheDiagram() {
        String shop = studio.start("Shop", 30);
        studio.start("Blog", 60);
        browser.logIn("cockpit", "demo");
        browser.go("#/process-instance/" + shop);
        browser.sees("[data-container-id=design] .sp-overlay", "Ada");
        browser.find("[data-container-id=polish] .sp-overlay.sp-tentative");

        browser.click(".nav-tabs a", "Staffing");
        browser.sees("[aria-label='Planned tasks'] tbody tr", "Design", "Ada");
        assertThat(browser.texts("[aria-label='Planned tasks'] tbody th")).containsExactly("Design", "Build", "Polish");

        browser.click("Show among all projects");
        browser.sees(".sp-chosen", "Shop");
    }

    @Test
    void anInstanceThatTakesNoPartSaysSo() {
        String errand = studio.startUnplanned();
        browser.logIn("cockpit", "demo");
        browser.go("#/process-instance/" + errand);

        browser.click(".nav-tabs a", "Staffing");

        browser.sees(".sp-instance", "not in the staff plan");
        browser.seesNo(".sp-overlay");
    }

    private Pin pinOf(String project, String task) {
        return studio.portfolio.problem().projects().stream()
                .filter(each -> each.id().equals(project))
                .flatMap(each -> each.tasks().stream())
                .filter(each -> each.id().equals(task))
                .findFirst()
                .orElseThrow()
                .pin();
    }
}
