package io.staffplan.camunda.internal.webapp;

import static io.staffplan.camunda.internal.webapp.Browser.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import io.staffplan.model.Absence;
import io.staffplan.model.Shift;
import java.time.LocalDate;
import java.time.LocalTime;
import org.junit.jupiter.api.Test;

class TasklistTest extends BrowserScenario {
    private static final String TASKS = "[aria-label='My tasks'] tbody tr";

    @Test
    void aWorkerSeesTasksThatAreNotOpenYetAndReportsAnAbsence() {
        studio.start("Shop", 30);
        LocalDate day = studio.today.plusDays(40);
        studio.admit(studio.ben, "tasklist");
        browser.logIn("tasklist", studio.ben);

        browser.click("My plan");
        browser.sees(TASKS, "Build", "Shop", "not open yet");
        // Tasklist does this by itself once its filters have loaded, and the dialog must stay.
        browser.script("location.hash = '#/?page=1'");
        assertThat(browser.download("Download as iCalendar", ".ics"))
                .contains("BEGIN:VEVENT", "Build")
                .doesNotContain("Design");

        browser.click("Report an absence");
        browser.fill("First day", day);
        browser.fill("Hours missed", "09:00-13:00");
        browser.click("Report");
        browser.sees("table[aria-label='My absences']", "09:00-13:00");
        assertThat(studio.person(studio.ben).absences())
                .containsExactly(new Absence(day, day, new Shift(LocalTime.of(9, 0), LocalTime.of(13, 0))));

        browser.click("Withdraw");
        browser.click("Withdraw");
        browser.sees("[aria-label='My absences']", "None are coming");
    }

    @Test
    void aWorkerReportsTheWorkRemainingFromTheListAndFromTheTask() {
        String shop = studio.start("Shop", 30);
        studio.admit(studio.ada, "tasklist", shop);
        browser.logIn("tasklist", studio.ada);

        browser.click("My plan");
        browser.click("Report on Design");
        browser.fill("Work remaining", "soon");
        browser.click("Report");
        browser.sees("dialog .sp-failure", "soon");
        expectRefusal(400);
        browser.fill("Work remaining", "5d 4h");
        browser.click("Report");
        browser.sees(TASKS, "Design", "5d");

        browser.click("Design");
        browser.click(".nav-tabs a", "Plan");
        browser.sees(".sp-task-tab", "Shop", "Work left 5d");
        browser.fill("Work remaining", "9.5 d");
        browser.click("Report");
        browser.sees(".sp-task-tab", "Noted", "Work left 9d");
        eventually(() ->
                assertThat(browser.script("return location.hash")).asString().contains(studio.openTaskOf(shop)));
    }
}
