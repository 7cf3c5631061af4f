package io.staffplan.store.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.staffplan.planning.internal.live.Outlook;
import io.staffplan.planning.internal.live.Version;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;

/** Users' databases hold this JSON. If a test here fails, a record has been renamed under them. */
class StoredJsonTest {
    private final ObjectMapper json = new ObjectMapper();

    @Test
    void aPlanOfSchemaOneIsReadWithoutLoss() throws IOException {
        assertSurvives(
                json.readTree(getClass().getResourceAsStream("/io/staffplan/store/stored-plan-1.json")),
                StoredPlan.class);
    }

    @Test
    void aSummaryAndAnOutlookOfSchemaOneAreReadWithoutLoss() throws IOException {
        String summary = """
                {"number": 3, "createdAt": "2027-03-01T09:00:00Z", "response": "REPAIRED",
                 "causes": [{"project": "p", "text": "Why."}], "objective": 1.5, "robustness": 0.25, "moved": 2, "reassigned": 1}
                """;
        String outlook = """
                {"p50": "2027-03-01T09:00:00Z", "p80": "2027-03-02T09:00:00Z", "p95": "2027-03-03T09:00:00Z", "onTimeChance": 0.5}
                """;
        assertSurvives(json.readTree(summary), Version.class);
        assertSurvives(json.readTree(outlook), Outlook.class);
    }

    private void assertSurvives(JsonNode stored, Class<?> type) throws IOException {
        byte[] again = StoredJson.write(StoredJson.read(StoredJson.write(stored), type));
        assertThat(json.readTree(new GZIPInputStream(new ByteArrayInputStream(again))))
                .isEqualTo(stored);
    }
}
