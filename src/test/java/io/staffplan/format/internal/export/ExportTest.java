package io.staffplan.format.internal.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.staffplan.model.Assignment;
import io.staffplan.model.Objective;
import io.staffplan.model.Plan;
import io.staffplan.model.PlanCheck;
import io.staffplan.model.Problem;
import io.staffplan.model.Project;
import io.staffplan.model.Task;
import io.staffplan.model.TaskKey;
import io.staffplan.testing.Problems;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import net.fortuna.ical4j.data.CalendarBuilder;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class ExportTest {
    private static final String AWKWARD = "=1+1;@x, \"<script>\" & \\ " + "日本語😀".repeat(12);
    private static final Problem PROBLEM = Problems.problem(
            Objective.TARDINESS,
            List.of(
                    Problems.person("ada"),
                    Problems.person("team").toBuilder().capacity(2).build()),
            Project.builder("shop")
                    .due(Problems.at(60))
                    .tasks(
                            Task.builder("a", 120).name(AWKWARD).build(),
                            Task.builder("b", 60).name("\u0001").build(),
                            Task.builder("c", 60).build())
                    .build());
    private static final Plan PLAN = PlanCheck.planOf(
            PROBLEM, List.of(row("a", "ada", 120), row("b", "team", 60), row("c", "team", 60)), List.of());

    @Test
    void theCsvHoldsNoFormulaWhicheverSeparatorSplitsIt() throws IOException {
        CSVFormat format = CSVFormat.RFC4180.builder().setHeader().get();

        List<CSVRecord> rows =
                CSVParser.parse(PlanCsv.write(PROBLEM, PLAN), format).getRecords();

        assertThat(rows).hasSize(3);
        assertThat(rows.get(2).toMap())
                .containsEntry("taskName", "'" + AWKWARD.replace(";@", ";'@"))
                .containsEntry("assignee", "ada")
                .containsEntry("end", "2027-03-01T11:00:00Z")
                .containsEntry("workMinutes", "120");
    }

    @Test
    void theCalendarHoldsOnePersonsTasksWithTheirNamesIntact() throws Exception {
        String text = PlanCalendar.write(PROBLEM, PLAN, "ada", Problems.START);

        assertThat(text.split("\r\n")).allMatch(line -> line.getBytes(UTF_8).length <= 75);
        assertThat(new CalendarBuilder()
                        .build(new StringReader(text))
                        .getComponentList()
                        .getAll())
                .singleElement()
                .satisfies(event -> {
                    assertThat(event.getRequiredProperty("SUMMARY").getValue()).isEqualTo(AWKWARD + " (shop)");
                    assertThat(event.getRequiredProperty("DTEND").getValue()).isEqualTo("20270301T110000Z");
                });
    }

    @Test
    void theChartDrawsBarsToScaleAndATeamInLanes() throws Exception {
        Document chart = parse(GanttSvg.draw(PROBLEM, PLAN));

        NodeList rectangles = chart.getElementsByTagName("rect");
        List<Element> bars = IntStream.range(0, rectangles.getLength())
                .mapToObj(index -> (Element) rectangles.item(index))
                .filter(rectangle -> rectangle.getAttribute("class").startsWith("task"))
                .toList();
        assertThat(bars).map(bar -> bar.getAttribute("width")).containsExactly("1070.0", "535.0", "535.0");
        assertThat(bars).map(bar -> bar.getAttribute("y")).doesNotHaveDuplicates();
        assertThat(chart.getElementsByTagName("script").getLength()).isZero();
        assertThat(chart.getDocumentElement().getTextContent()).contains(AWKWARD, "1h late");
    }

    @Test
    void aPlanWithoutTasksStillHasAChart() throws Exception {
        Problem empty = PROBLEM.withProjects(List.of());

        Document chart = parse(GanttSvg.draw(empty, PlanCheck.planOf(empty, List.of(), List.of())));

        assertThat(chart.getDocumentElement().getTextContent()).contains("Tasks: 0.");
    }

    private static Document parse(String svg) throws Exception {
        return DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(svg.getBytes(UTF_8)));
    }

    private static Assignment row(String task, String person, int minutes) {
        return new Assignment(new TaskKey("shop", task), person, null, Problems.START, Problems.at(minutes), 0);
    }
}
