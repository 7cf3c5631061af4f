package io.staffplan.format.internal.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.staffplan.format.Durations;
import io.staffplan.model.Person;
import io.staffplan.model.Plan;
import io.staffplan.model.Problem;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.UUID;
import net.fortuna.ical4j.util.Strings;

/** One person's tasks as iCalendar. A task keeps its UID from plan to plan, so importing again moves its event. */
public final class PlanCalendar {
    private static final DateTimeFormatter UTC =
            DateTimeFormatter.ofPattern("yyyyMMdd'T'HHmmss'Z'").withZone(ZoneOffset.UTC);
    private static final int LONGEST_LINE_BYTES = 75;

    private final StringBuilder text = new StringBuilder();

    private PlanCalendar() {}

    public static String write(Problem problem, Plan plan, String personId, Instant now) {
        PlanCalendar calendar = new PlanCalendar();
        calendar.line("BEGIN:VCALENDAR");
        calendar.line("VERSION:2.0");
        calendar.line("PRODID:-//Staffplan//Plan 1//EN");
        calendar.textLine(
                "X-WR-CALNAME",
                "Tasks of "
                        + problem.roster().person(personId).map(Person::label).orElse(personId));
        PlanRow.of(problem, plan).stream()
                .filter(row -> row.person().id().equals(personId))
                .forEach(row -> calendar.event(row, now));
        calendar.line("END:VCALENDAR");
        return calendar.text.toString();
    }

    private void event(PlanRow row, Instant now) {
        String key = row.project().id() + "\n" + row.task().id();
        line("BEGIN:VEVENT");
        line("UID:" + UUID.nameUUIDFromBytes(key.getBytes(UTF_8)) + "@staffplan");
        line("DTSTAMP:" + UTC.format(now));
        line("DTSTART:" + UTC.format(row.start()));
        if (row.end().isAfter(row.start())) {
            line("DTEND:" + UTC.format(row.end()));
        }
        textLine("SUMMARY", row.task().label() + " (" + row.project().label() + ")");
        textLine(
                "DESCRIPTION",
                "Work: " + Durations.workInWords(row.work()) + ". Buffer: "
                        + Durations.workInWords(row.assignment().buffer()) + ".");
        line("STATUS:" + (row.task().tentative() ? "TENTATIVE" : "CONFIRMED"));
        line("END:VEVENT");
    }

    private void textLine(String name, String value) {
        line(name + ":" + Strings.escape(Wording.printable(value)).replace("\\\"", "\""));
    }

    /** Folds by bytes and between characters, as RFC 5545 asks. The library's writer counts chars. */
    private void line(String line) {
        int bytes = 0;
        for (String character : line.codePoints().mapToObj(Character::toString).toList()) {
            int size = character.getBytes(UTF_8).length;
            if (bytes + size > LONGEST_LINE_BYTES) {
                text.append("\r\n ");
                bytes = 1;
            }
            text.append(character);
            bytes += size;
        }
        text.append("\r\n");
    }
}
