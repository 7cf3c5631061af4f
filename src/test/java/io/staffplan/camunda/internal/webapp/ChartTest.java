package io.staffplan.camunda.internal.webapp;

import static io.staffplan.camunda.internal.webapp.Browser.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.staffplan.model.Absence;
import io.staffplan.model.Roster;
import io.staffplan.model.WorkCalendar;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.time.zone.ZoneOffsetTransition;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;

class ChartTest extends BrowserScenario {
    @Test
    void everyStateHasAShapeAndWords() {
        studio.portfolio.addAbsence(
                studio.tenant + "cy", new Absence(studio.today.plusDays(1), studio.today.plusDays(5)));
        studio.start("Shop", 2);
        openAsPlanner("plan");

        browser.find(".sp-bar.sp-critical", "critical");
        browser.find(".sp-bar.sp-past-due", "ends after the due date");
        assertThat(browser.find(".sp-bar.sp-tentative", "tentative").getCssValue("border-top-style"))
                .isEqualTo("dashed");
        browser.sees(".sp-band.sp-away", "Away");
        browser.sees(".sp-due", "Shop");
        browser.find(".sp-now");
        assertThat(browser.find(".sp-off-hours path").getDomAttribute("d")).isNotEmpty();
    }

    @Test
    void theChartGroupsFiltersAndZooms() {
        studio.start("Shop", 30);
        studio.start("Blog", 31);
        openAsPlanner("plan");
        browser.find(".sp-buffer");

        browser.click("By project");
        eventually(() -> assertThat(browser.texts(".sp-row-label b")).containsExactlyInAnyOrder("Shop", "Blog"));

        browser.find("[aria-label=Filter]").sendKeys("ada BLOG");
        eventually(() -> assertThat(browser.texts(".sp-bar")).containsExactly("Design Ada"));

        double width = edge(".sp-bar", "Design", "width");
        browser.click("Zoom in");
        assertThat(edge(".sp-bar", "Design", "width")).isCloseTo(1.6 * width, within(1.0));
        browser.click("Fit");
        assertThat(browser.script(
                        "const chart = arguments[0]; return chart.scrollWidth <= chart.clientWidth",
                        browser.find(".sp-gantt")))
                .isEqualTo(true);

        browser.find("[aria-label=Filter]").sendKeys(" nothing");
        browser.sees(".sp-empty", "No task matches");
    }

    @Test
    void theKeyboardAloneReachesATaskAndComesBack() {
        studio.start("Shop", 30);
        openAsPlanner("plan");
        browser.find("a", "Picture").sendKeys(Keys.TAB);
        assertThat(currentTask()).startsWith("Design");

        browser.press(Keys.ARROW_DOWN);
        assertThat(currentTask()).startsWith("Build");

        browser.press(Keys.ENTER);
        browser.sees(".sp-panel:focus", "Build", "Why then");

        browser.press(Keys.ESCAPE, Keys.ARROW_UP);
        browser.seesNo(".sp-panel");
        assertThat(currentTask()).startsWith("Design");
    }

    /** Ada works round the clock, so 16 hours of design from 20:00 end at 13:00 in spring and at 11:00 in autumn. */
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aBarIsRightAcrossAClockChange(boolean isSpring) {
        ZoneOffsetTransition change =
                Browser.ZONE.getRules().nextTransition(Instant.now().plus(Duration.ofDays(2)));
        if (change.isGap() != isSpring) {
            change = Browser.ZONE.getRules().nextTransition(change.getInstant());
        }
        LocalDate sunday = change.getDateTimeBefore().toLocalDate();
        ZonedDateTime start = sunday.minusDays(1).atTime(20, 0).atZone(Browser.ZONE);
        studio.portfolio.updateRoster(
                roster -> new Roster(List.of(WorkCalendar.roundTheClock("berlin")), roster.staff(), List.of()));
        studio.start("Shop", Map.of("staffingRelease", start.toInstant().toString()));
        openAsPlanner("plan");
        browser.find(".sp-bar");
        browser.find(".sp-gantt").sendKeys(Keys.HOME);

        String saturdayTick = "Sat " + start.getDayOfMonth();
        String sundayTick = "Sun " + sunday.getDayOfMonth();
        double hour = edge(".sp-tick", saturdayTick, "width") / 24;
        assertThat(currentTask()).contains("20:00 – " + sundayTick, isSpring ? "13:00" : "11:00");
        assertThat(edge(".sp-tick", sundayTick, "width")).isCloseTo((isSpring ? 23 : 25) * hour, within(0.5));
        assertThat(edge(".sp-cursor", "Design", "left"))
                .isCloseTo(edge(".sp-tick", saturdayTick, "left") + 20 * hour, within(0.5));
        assertThat(edge(".sp-cursor", "Design", "right"))
                .isCloseTo(edge(".sp-tick", sundayTick, "right") - (isSpring ? 11 : 13) * hour, within(0.5));
    }

    /** What a screen reader says. */
    private static String currentTask() {
        return (String)
                browser.script(
                        "return document.getElementById(document.activeElement.getAttribute('aria-activedescendant')).ariaLabel");
    }

    private static double edge(String selector, String words, String side) {
        return ((Number) browser.script(
                        "return arguments[0].getBoundingClientRect()[arguments[1]]",
                        browser.find(selector, words),
                        side))
                .doubleValue();
    }
}
