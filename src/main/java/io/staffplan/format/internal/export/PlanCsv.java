package io.staffplan.format.internal.export;

import io.staffplan.format.internal.text.LocalZone;
import io.staffplan.model.Plan;
import io.staffplan.model.Problem;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Objects;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;

/** A plan as CSV, one task a line. Times carry the offset of the problem's local zone. */
public final class PlanCsv {
    private static final String HEADER =
            "project,projectName,task,taskName,assignee,assigneeName,operator,start,end,workMinutes,bufferMinutes,tentative";
    private static final String LINE_END = "\r\n";

    /** Where a formula could begin: at the start, or where a spreadsheet with another separator would split. */
    private static final Pattern FORMULA = Pattern.compile("(^|;)(?=[\\s\"]*[-=+@])");

    private PlanCsv() {}

    public static String write(Problem problem, Plan plan) {
        ZoneId zone = LocalZone.of(problem);
        DateTimeFormatter time = DateTimeFormatter.ISO_OFFSET_DATE_TIME.withZone(zone);
        StringBuilder csv = new StringBuilder(HEADER).append(LINE_END);
        for (PlanRow row : PlanRow.of(problem, plan)) {
            csv.append(CSVFormat.RFC4180.format(
                    text(row.project().id()),
                    text(row.project().label()),
                    text(row.task().id()),
                    text(row.task().label()),
                    text(row.person().id()),
                    text(row.person().label()),
                    Objects.toString(row.assignment().operator(), ""),
                    time.format(row.start()),
                    time.format(row.end()),
                    row.work(),
                    row.assignment().buffer(),
                    row.task().tentative()));
            csv.append(LINE_END);
        }
        return csv.toString();
    }

    /** A cell that no spreadsheet takes for a formula. */
    public static String text(String typed) {
        return FORMULA.matcher(Wording.printable(typed)).replaceAll("$1'");
    }
}
