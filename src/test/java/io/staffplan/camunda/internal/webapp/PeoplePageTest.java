package io.staffplan.camunda.internal.webapp;

import static org.assertj.core.api.Assertions.assertThat;

import io.staffplan.model.Absence;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PeoplePageTest extends BrowserScenario {
    private static final String PEOPLE = "[aria-label=People] tbody tr";

    @TempDir
    Path folder;

    @Test
    void aPlannerSeesTheLoadAndEditsSkillsAndAbsences() {
        studio.start("Shop", 30);
        LocalDate monday = studio.today.plusWeeks(4).with(DayOfWeek.MONDAY);
        openAsPlanner("people");
        assertThat(browser.find(".sp-load:not(.sp-muted, .sp-away)").getText()).matches("\\d+%");

        browser.click("Ada");
        browser.click("Add skill");
        browser.fill("Skill", "code");
        browser.fill("Speed (0.5 takes twice as long)", "0.8");
        browser.click("Add absence");
        browser.fill("First day", monday);
        browser.fill("Last day", monday.plusDays(4));
        browser.click("Save");

        browser.sees(PEOPLE, "Ada", "code ×0.8", "Away");
        assertThat(studio.person(studio.ada).absences()).containsExactly(new Absence(monday, monday.plusDays(4)));
        assertThat(studio.person(studio.ada).hourlyCost()).isEqualTo(77);
    }

    @Test
    void aPersonIsAddedAndRemoved() {
        openAsPlanner("people");
        browser.click("Add a person");
        browser.fill("Camunda user or group id", "dora");
        browser.fill("Name", "Dora");
        browser.click("Save");
        browser.seesNo("dialog");

        browser.click("Dora");
        browser.click("Remove from the roster");
        browser.click("Remove");

        browser.seesNo("dialog");
        assertThat(studio.portfolio.roster().person("dora")).isEmpty();
    }

    @Test
    void unreadableHoursAreExplainedAndCanBeCorrected() {
        openAsPlanner("people");
        browser.click("berlin");
        browser.fill("Fri", "mornings");
        browser.fill("Sat", "10:00-12:00");
        browser.click("Save");
        browser.sees("dialog .sp-failure", "mornings");
        expectRefusal(400);

        browser.fill("Fri", "09:00-13:00");
        browser.click("Save");

        browser.sees("[aria-label=Calendars] tbody tr", "Mon–Thu 09:00-17:00; Fri 09:00-13:00; Sat 10:00-12:00");
    }

    @Test
    void anEditDoesNotOverwriteSomebodyElsesChange() {
        openAsPlanner("people");
        browser.click("Ada");
        browser.fill("Name", "Ada L.");
        Absence sickDay = new Absence(studio.today, studio.today);
        studio.portfolio.addAbsence(studio.ada, sickDay);

        browser.click("Save");

        browser.sees("dialog .sp-failure", "changed");
        expectRefusal(412);
        assertThat(studio.person(studio.ada).absences()).containsExactly(sickDay);
    }

    @Test
    void aRosterFileIsPreviewedBeforeItIsApplied() throws IOException {
        Path file = Files.writeString(folder.resolve("staff.csv"), "id;name;skills\ndora;Dóra;design\n");
        openAsPlanner("people");

        browser.click("Import roster");
        browser.fill("File", file);
        browser.click("Preview");
        browser.sees("[aria-label='What would change'] tbody tr", "Dóra", "added");
        assertThat(studio.portfolio.roster().person("dora")).isEmpty();

        browser.click("Apply 1 change");
        browser.sees(PEOPLE, "Dóra", "design");
    }

    @Test
    void holidaysAndAbsencesComeFromICalendar() throws IOException {
        LocalDate day = studio.today.plusDays(20);
        String event = """
                BEGIN:VCALENDAR
                VERSION:2.0
                BEGIN:VEVENT
                UID:away
                DTSTART;VALUE=DATE:%s
                RRULE:FREQ=WEEKLY;COUNT=2
                END:VEVENT
                END:VCALENDAR
                """;
        Path file = Files.writeString(
                folder.resolve("days.ics"), event.formatted(DateTimeFormatter.BASIC_ISO_DATE.format(day)));
        openAsPlanner("people");

        for (String link : List.of("Import holidays", "Import absences of Ben")) {
            browser.click(link);
            browser.fill("File", file);
            browser.click("Preview");
            browser.click("Apply 1 change");
            browser.seesNo("dialog");
        }

        browser.sees(PEOPLE, "Ben", "and 1 more");
        assertThat(studio.portfolio.roster().calendars().get(0).holidays()).containsExactly(day, day.plusWeeks(1));
    }
}
