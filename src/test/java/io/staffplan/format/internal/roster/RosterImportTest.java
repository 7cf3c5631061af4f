package io.staffplan.format.internal.roster;

import static io.staffplan.format.Samples.faultsOf;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.staffplan.format.Dates;
import io.staffplan.model.Absence;
import io.staffplan.model.Person;
import io.staffplan.model.Pool;
import io.staffplan.model.Roster;
import io.staffplan.model.WorkCalendar;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RosterImportTest {
    private static final LocalDate MARCH_25 = LocalDate.parse("2027-03-25");
    private static final Person ADA = Person.builder("ada")
            .name("Ada Müller")
            .hourlyCost(72.5)
            .skills(Map.of("backend", 1.0, "qa", 0.5))
            .joins(MARCH_25)
            .build();
    private static final String CLEAN =
            "id,name,hourlyCost,skills,joins\nada,Ada Müller,72.5,\"backend, qa: 0.5\",2027-03-25\n";

    @ParameterizedTest
    @ValueSource(
            strings = {
                CLEAN,
                "sep=;\r\nStaff, March 2027;;;;\r\n;;;;\r\nUser ID;NAME;Hourly cost (€);Skills;Joins\r\n;;;;\r\n ada ;Ada Müller;72,50 €;backend, qa: 0,5;25.03.2027\r\n;;;;\r\n",
                "joins\tid\tskill: backend\tSkill: qa\tskill: design\tname\trate\r25 Mar 2027\tada\tx\t50%\t\tAda Mu\u0308ller\t$72.50"
            })
    void aSheetAsPeopleSaveItGivesTheSameStaff(String text) {
        assertThat(read(text, Roster.EMPTY).staff()).containsExactly(ADA);
    }

    @ParameterizedTest
    @CsvSource({"UTF-16,0", "x-UTF-16LE-BOM,0", "UTF-16LE,0", "windows-1252,1"})
    void otherEncodingsReadTheSameAndAnAssumedOneIsSaid(String encoding, int warnings) {
        RosterImport result = RosterImport.of(CLEAN.getBytes(Charset.forName(encoding)), Roster.EMPTY, ZoneOffset.UTC);

        assertThat(result.roster().staff()).containsExactly(ADA);
        assertThat(result.warnings()).hasSize(warnings);
    }

    @Test
    void aWorkbookIsReadFromItsStaffSheetWithDatesAndNumbersAsShown() throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(file, "test", "1.0")) {
            book.newWorksheet("Notes").value(0, 0, "Kept by the office");
            Worksheet sheet = book.newWorksheet("People");
            sheet.value(0, 1, "Staff");
            List<String> headings = List.of("ID", "Name", "Cost", "Skills", "Joins");
            IntStream.range(0, 5).forEach(column -> sheet.value(2, column + 1, headings.get(column)));
            sheet.value(4, 1, 7);
            sheet.style(4, 1).format("000").set();
            sheet.value(4, 2, "Ada Müller");
            sheet.value(4, 3, 72.5);
            sheet.value(4, 4, "backend\nqa (0.5)");
            sheet.value(4, 5, MARCH_25);
            sheet.style(4, 5).format("mm/dd/yy").set();
        }

        assertThat(RosterImport.read(file.toByteArray(), Roster.EMPTY, ZoneOffset.UTC)
                        .staff())
                .containsExactly(ADA.toBuilder().id("007").build());
    }

    @Test
    void theSheetIsTheStaffListAndLeavesOtherFieldsAlone() {
        Roster before =
                new Roster(List.of(), List.of(ADA, Person.builder("ben").build()), List.of(new Pool("rigs", 2)));

        RosterImport result = RosterImport.of(
                "id,skills,department\nADA,QA,Web\ncleo,,Web\n".getBytes(UTF_8), before, ZoneOffset.UTC);

        assertThat(result.warnings()).containsExactly("The column \"department\" was ignored.");
        assertThat(RosterChange.between(before, result.roster()))
                .map(RosterChange::toString)
                .containsExactly(
                        "Changes skills of person \"ada\": backend 1, qa 0.5 becomes qa 1",
                        "Adds person \"cleo\": capacity 1",
                        "Removes person \"ben\"");
    }

    @Test
    void hoursDefineACalendarAndAbsencesMayBePartOfADay() {
        Roster roster = read(
                "id;zone;hours;absences\nada;europe/berlin;\"Mon-Tue 9:00-12:00, 13:00-17:00; Sat 9-12\";25.03.2027 - 26.03.2027, 2027-03-25 09:00-11:00",
                Roster.EMPTY);

        WorkCalendar calendar = roster.calendars().get(0);
        assertThat(calendar.zone()).hasToString("Europe/Berlin");
        assertThat(calendar.week())
                .hasToString(
                        "{MONDAY=[09:00-12:00, 13:00-17:00], TUESDAY=[09:00-12:00, 13:00-17:00], SATURDAY=[09:00-12:00]}");
        assertThat(roster.staff().get(0).calendar()).isEqualTo(calendar.id());
        assertThat(roster.staff().get(0).absences())
                .containsExactly(
                        new Absence(MARCH_25, MARCH_25.plusDays(1)),
                        new Absence(MARCH_25, MARCH_25, Dates.shift("09:00-11:00")));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "id,joins~ada,03/04/2027|row 2, joins: \"03/04/2027\" is ambiguous",
                "id;cost~ada;1.250|thousands or decimals",
                "id,skils~ada,qa|Did you mean \"skills\"",
                "id,cost,rate~ada,1,2|another column means the same",
                "id,skills~ada,qa,backend|beyond the last heading",
                "id,cost~ada,1~Total,1|looks like a total",
                "id,name~ada,#REF!|no result",
                "id,name~ada,\"Ada~ben,Ben|never closed",
                "name~Ada|no column headed id",
                "id,name|no people",
                "id,name~ada,Ada~```|not a person",
                "id,absences~ada,2027-03-16 13:00-05:00|time with an offset",
                "id~ada~Ada|used twice",
                "id,calendar~ada,paris|not a known calendar",
                "id,name~,Ada|id: is empty"
            })
    void namesWhyItRefuses(String lines, String words) {
        assertThat(faultsOf(() -> read(lines.replace('~', '\n'), Roster.EMPTY)))
                .singleElement()
                .asString()
                .contains(words);
    }

    @Test
    void refusesWhatIsPastItsLimits() throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(file)) {
            zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
            zip.write(new byte[51 << 20]);
        }

        assertThat(faultsOf(() -> RosterImport.read(file.toByteArray(), Roster.EMPTY, ZoneOffset.UTC)))
                .singleElement()
                .asString()
                .contains("50 MB");
        assertThat(faultsOf(() -> read("id\n" + "a\n".repeat(20_001), Roster.EMPTY)))
                .singleElement()
                .asString()
                .contains("20000 rows");
        assertThat(faultsOf(() -> read("PK\3\4 cut off", Roster.EMPTY)))
                .singleElement()
                .asString()
                .contains("not a readable .xlsx");
    }

    private static Roster read(String text, Roster current) {
        return RosterImport.read(text.getBytes(UTF_8), current, ZoneOffset.UTC);
    }
}
