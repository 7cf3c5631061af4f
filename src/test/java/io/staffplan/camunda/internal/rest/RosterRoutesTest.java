package io.staffplan.camunda.internal.rest;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.staffplan.testing.RestClient.Answer;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class RosterRoutesTest {
    private static final Tenant TENANT = new Tenant();

    @BeforeEach
    void restoreTheRoster() {
        send("PUT", "roster", TENANT.roster()).expect(204);
    }

    @Test
    void aBadRosterIsRefusedWithEveryFaultAndChangesNothing() {
        JsonNode before = get("roster");

        JsonNode error = send("PUT", "roster", "{\"staff\": [{\"id\": \"a\", \"skils\": {}, \"calendar\": \"moon\"}]}")
                .expect(400)
                .json();

        assertThat(error.get("faults").findValuesAsText("value")).containsExactlyInAnyOrder("skils", "moon");
        assertThat(get("roster")).isEqualTo(before);
    }

    @Test
    void aPersonWithAnUnknownCalendarOrAnotherIdIsRefused() {
        assertThat(send("PUT", "staff/new", "{\"calendar\": \"moon\"}")
                        .expect(400)
                        .text())
                .contains("moon");
        assertThat(send("PUT", "staff/new", "{\"id\": \"old\"}").expect(400).text())
                .contains("differs");
        send("PUT", "roster", "").expect(400);
        send("POST", "staff/nobody/absences", "{\"from\": \"2090-01-01\"}").expect(404);
    }

    @Test
    void aChangeToARosterThatHasSinceChangedIsRefused() {
        String tag = send("GET", "roster", "").headers().firstValue("ETag").orElseThrow();

        send("PUT", "staff/first", "{}", "If-Match", tag).expect(204);
        send("PUT", "staff/second", "{}", "If-Match", tag).expect(412);

        assertThat(staff()).contains("first").doesNotContain("second");
    }

    @Test
    void anImportIsPreviewedFirstAndRemovesPeopleOnlyWhenAsked() {
        String file = "id;name;skills\nzoe;Zoë;writing\n";

        JsonNode preview =
                send("POST", "roster/import?preview=true", file).expect(200).json();
        assertThat(preview.get("changes").findValuesAsText("name")).containsExactly("Zoë");
        assertThat(staff()).doesNotContain("zoe");

        send("POST", "roster/import", file).expect(200);
        assertThat(staff()).containsExactly(TENANT.worker, TENANT.colleague, "zoe");

        send("POST", "roster/import?removeMissing=true", file).expect(200);
        assertThat(staff()).containsExactly("zoe");
    }

    @Test
    void aBodyIsReadWhateverTypeTheClientCallsIt() {
        send("POST", "roster/import", "id\nform\n", "Content-Type", "application/x-www-form-urlencoded")
                .expect(200);

        assertThat(staff()).contains("form");
    }

    @Test
    void holidaysAndAbsencesComeFromACalendarFile() {
        send("POST", "calendars/office/holidays/import", Tenant.HOLIDAY).expect(200);
        send("POST", "staff/" + TENANT.colleague + "/absences/import", Tenant.HOLIDAY)
                .expect(200);

        JsonNode roster = get("roster");
        assertThat(roster.at("/calendars/0/holidays")).containsExactly(roster.at("/staff/1/absences/0/from"));
    }

    @Test
    void workingTimeFollowsAClockChangeAndLeavesOutPartOfADay() {
        String absence = "{\"from\": \"2027-03-29\", \"hours\": \"09:00-13:00\"}";
        send("POST", "staff/" + TENANT.worker + "/absences", absence).expect(204);

        JsonNode time = get("working-time?from=2027-03-25T00:00:00Z&to=2027-03-30T00:00:00Z");

        // Berlin is at UTC+1 on the Thursday, and at UTC+2 on the Monday.
        assertThat(time.at("/patterns/0").findValuesAsText("start"))
                .containsExactly("2027-03-25T08:00:00Z", "2027-03-29T11:00:00Z");
        assertThat(time.at("/staff/0/absences").findValuesAsText("start")).containsExactly("2027-03-29T07:00:00Z");
    }

    private static List<String> staff() {
        return get("roster").get("staff").findValuesAsText("id");
    }

    private static JsonNode get(String path) {
        return TENANT.get(TENANT.planner, path);
    }

    private static Answer send(String method, String path, String body, String... headers) {
        return TENANT.send(TENANT.planner, method, path, body, headers);
    }
}
