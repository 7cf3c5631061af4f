package io.staffplan.app.cli;

import ch.qos.logback.classic.Level;
import io.staffplan.format.Dates;
import io.staffplan.format.RosterJson;
import io.staffplan.format.internal.calendar.CalendarImport;
import io.staffplan.format.internal.export.Wording;
import io.staffplan.format.internal.roster.RosterChange;
import io.staffplan.format.internal.roster.RosterImport;
import io.staffplan.format.internal.text.Text;
import io.staffplan.format.internal.text.Values;
import io.staffplan.model.Roster;
import io.staffplan.model.internal.Faults;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Imports a company's files as the server does, without one. */
@Command(name = "roster", description = "Turns a staff sheet and iCalendar files into roster JSON.")
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
public final class RosterCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Parameters(paramLabel = "FILE", description = "The staff as CSV, xlsx or roster JSON; - for standard input.")
    private String file;

    @Option(names = "--onto", paramLabel = "ROSTER", description = "Roster JSON to start from.")
    private @Nullable Path onto;

    @Option(
            names = "--holidays",
            paramLabel = "CALENDAR=ICS",
            description = "Adds holidays to a calendar. One for each calendar.")
    private Map<String, Path> holidays = new LinkedHashMap<>();

    @Option(
            names = "--absences",
            paramLabel = "PERSON=ICS",
            description = "Adds absences of a person. One for each person.")
    private Map<String, Path> absences = new LinkedHashMap<>();

    @Option(
            names = "--zone",
            paramLabel = "ZONE",
            description = "The zone of people for whom the files name none. Default: UTC.")
    private String zoneName = "UTC";

    @Option(names = "--preview", description = "Prints what would change, in place of the roster.")
    private boolean preview;

    @Override
    public Integer call() {
        Faults faults = new Faults();
        ZoneId zone = Values.read("--zone", zoneName, Dates::zone, faults).orElse(ZoneOffset.UTC);
        faults.throwIfAny("The request");
        Roster before = onto == null ? Roster.EMPTY : RosterJson.read(Text.bytesOf(onto));
        RosterImport imported = RosterImport.of(ProblemArguments.bytesOf(file), before, zone);
        Roster after = withCalendars(imported.roster(), zone);
        imported.warnings().forEach(warning -> command.commandLine().getErr().println(Wording.printable(warning)));
        PrintWriter out = command.commandLine().getOut();
        if (preview) {
            List<RosterChange> changes = RosterChange.between(before, after);
            changes.forEach(change -> out.println(Wording.printable(change.toString())));
            out.println(changes.isEmpty() ? "Nothing would change." : "Changes: " + changes.size() + ".");
        } else {
            out.print(RosterJson.write(after));
        }
        return ExitCode.DONE;
    }

    private Roster withCalendars(Roster staff, ZoneId zone) {
        // Without Spring the log goes to standard output, which is the roster's.
        if (LoggerFactory.getLogger("net.fortuna.ical4j") instanceof ch.qos.logback.classic.Logger log) {
            log.setLevel(Level.OFF);
        }
        LocalDate today = LocalDate.now(zone);
        Roster roster = staff;
        for (Map.Entry<String, Path> each : holidays.entrySet()) {
            roster = CalendarImport.holidays(Text.bytesOf(each.getValue()), roster, each.getKey(), today);
        }
        for (Map.Entry<String, Path> each : absences.entrySet()) {
            roster = CalendarImport.absences(Text.bytesOf(each.getValue()), roster, each.getKey(), zone, today);
        }
        return roster;
    }
}
