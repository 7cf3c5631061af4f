package io.staffplan.format;

import static io.staffplan.format.Samples.faultsOf;
import static org.assertj.core.api.Assertions.assertThat;

import io.staffplan.model.Link;
import io.staffplan.model.Objective;
import io.staffplan.model.Problem;
import io.staffplan.model.Project;
import io.staffplan.model.Task;
import io.staffplan.testing.Problems;
import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProblemJsonTest {
    private static final String SAMPLE = Samples.text("format-1/problem.json");

    @Test
    void listsTheFaultsOfTheTextAndOfTheProblemTogether() {
        String text = """
                {"start": "2027-03-01T07:00:00Z", "objective": "speed",
                 "staff": [{"id": "ada", "capacity": 1.5, "absences": [{"from": "03/04/2027"}]}],
                 "projects": [{"id": "shop", "dedline": "2027-04-01", "tasks": [
                   {"id": "a", "work": "-2h", "after": ["b"], "candidates": ["adda"]},
                   {"id": "b", "work": "soon", "after": ["a"], "sameAs": "a"},
                   {"id": "c"}]}]}""";

        assertThat(faultsOf(() -> ProblemJson.read(text)))
                .satisfiesExactly(
                        fault ->
                                assertThat(fault).startsWith("person \"ada\", capacity: \"1.5\" is not a whole number"),
                        fault -> assertThat(fault)
                                .startsWith("person \"ada\", absence 1, from: \"03/04/2027\" is ambiguous"),
                        fault -> assertThat(fault)
                                .startsWith("objective: \"speed\"")
                                .contains("tardiness"),
                        fault ->
                                assertThat(fault).startsWith("project \"shop\", task \"a\", work: \"-2h\" is negative"),
                        fault -> assertThat(fault).contains("task \"b\", work: \"soon\" is not a duration"),
                        fault -> assertThat(fault).contains("task \"b\", sameAs: \"a\" is not a list"),
                        fault -> assertThat(fault).contains("task \"c\", work: is missing"),
                        fault -> assertThat(fault).contains("\"dedline\"", "Did you mean \"deadline\"?"),
                        fault -> assertThat(fault).contains("\"adda\"", "Did you mean \"ada\"?"),
                        fault -> assertThat(fault).contains("is a cycle"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void readsUnicodeWithAndWithoutAMark(String encoding) {
        Charset charset = Charset.forName(encoding);

        assertThat(ProblemJson.read(SAMPLE.getBytes(charset))).isEqualTo(ProblemJson.read(SAMPLE));
        assertThat(ProblemJson.read(("\uFEFF" + SAMPLE).getBytes(charset))).isEqualTo(ProblemJson.read(SAMPLE));
    }

    @ParameterizedTest
    @CsvSource({
        "windows-1251,Мария Иванова",
        "GBK,王小明",
        "Shift_JIS,ヤマダ",
        "windows-1250,Małgorzata",
        "ISO-8859-1,Zoë MÃ¼ller"
    })
    void anotherCodePageIsRefusedRatherThanGarbled(String encoding, String name) {
        byte[] file = SAMPLE.replace("Ada Müller", name).getBytes(Charset.forName(encoding));

        assertThat(faultsOf(() -> ProblemJson.read(file)))
                .singleElement()
                .asString()
                .contains("encoding", "line 10");
    }

    @Test
    void timesWithoutAnOffsetAreLocalToTheCalendars() {
        Problem problem = ProblemJson.read(
                SAMPLE.replace("\"zone\": \"Europe/Lisbon\",", "").replace("2027-03-30T16:00:00Z", "2027-03-30"));

        assertThat(problem.projects().get(0).due()).isEqualTo("2027-03-30T22:00:00Z");
    }

    @Test
    void aTimeWithoutAnOffsetIsAmbiguousBetweenCalendarsOfDifferentZones() {
        String text = """
                {"start": "2027-03-01 09:00", "staff": [], "projects": [],
                 "calendars": [{"id": "a", "zone": "Europe/Berlin", "week": {}}, {"id": "b", "zone": "Asia/Tokyo", "week": {}}]}""";

        assertThat(faultsOf(() -> ProblemJson.read(text)))
                .singleElement()
                .asString()
                .contains("start", "is ambiguous");
    }

    @Test
    void brokenSyntaxIsPlacedByLineAndColumn() {
        assertThat(faultsOf(() -> ProblemJson.read("{\n\"staff\": [}")))
                .singleElement()
                .asString()
                .startsWith("line 2, column 11");
        assertThat(faultsOf(() -> ProblemJson.read("{\"a\": 1, \"a\": 2}")))
                .singleElement()
                .asString()
                .contains("given twice");
        assertThat(faultsOf(() -> ProblemJson.read(SAMPLE + SAMPLE)))
                .singleElement()
                .asString()
                .contains("More text");
        assertThat(faultsOf(() -> ProblemJson.read("[".repeat(100_000))))
                .singleElement()
                .asString()
                .contains("limit of 32");
    }

    @Test
    void aLaterFormatIsRefusedForThatAlone() {
        assertThat(faultsOf(() -> ProblemJson.read("{\"format\": 2, \"novelty\": 1}")))
                .singleElement()
                .asString()
                .contains("Upgrade");
    }

    @Test
    void readsAHundredThousandTasks() {
        List<Task> chain = IntStream.range(0, 100_000)
                .mapToObj(step -> Task.builder("t" + step, step % 600)
                        .after(step == 0 ? List.of() : List.of(Link.after("t" + (step - 1))))
                        .build())
                .toList();
        Problem problem = Problems.problem(
                Objective.MAKESPAN,
                List.of(Problems.person("ada")),
                Project.builder("long").tasks(chain).build());

        assertThat(ProblemJson.read(ProblemJson.write(problem)).equals(problem)).isTrue();
    }

    @Test
    void aLivePlanReadsAsAPlan() {
        String plain = Samples.text("format-1/plan.json");
        String live = plain.replace(
                        "\"format\": 1,", "\"format\": 1, \"version\": 7, \"cause\": \"x\", \"warnings\": [],")
                .replace("\"operator\"", "\"taskId\":\"42\",\"operator\"");

        assertThat(PlanJson.read(live)).isEqualTo(PlanJson.read(plain));
    }
}
