package io.staffplan.format.internal.roster;

import io.staffplan.format.RosterJson;
import io.staffplan.format.internal.json.Json;
import io.staffplan.format.internal.text.Text;
import io.staffplan.model.Roster;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;

/**
 * What a roster would be after a file is imported. A spreadsheet is the whole staff list: whoever is missing from it is
 * removed, while calendars, pools and the fields for which it has no column stay. JSON replaces everything.
 *
 * @param warnings what was assumed or passed over, one sentence each
 */
public record RosterImport(Roster roster, List<String> warnings) {
    private static final int LARGEST_FILE = 10 * Text.MEGABYTE;

    public RosterImport {
        warnings = List.copyOf(warnings);
    }

    /** The roster alone, for a caller that shows no warnings. */
    public static Roster read(byte[] file, Roster current, ZoneId defaultZone) {
        return of(file, current, defaultZone).roster();
    }

    /** Reads CSV, xlsx or JSON, whichever the content is. */
    public static RosterImport of(byte[] file, Roster current, ZoneId defaultZone) {
        Text.requireAtMost(Sheet.SUBJECT, file.length, LARGEST_FILE);
        List<String> warnings = new ArrayList<>();
        Sheet sheet;
        if (XlsxSheet.isWorkbook(file)) {
            sheet = XlsxSheet.read(file);
        } else {
            String text = Text.decode(Sheet.SUBJECT, file);
            if (!Text.isUnicode(file)) {
                warnings.add(
                        "The file is not Unicode, and was read as Windows-1252. If names look wrong, save it as UTF-8.");
            }
            if (Json.isJson(text)) {
                return new RosterImport(RosterJson.read(text), warnings);
            }
            sheet = CsvSheet.read(text);
        }
        StaffSheet staff = new StaffSheet(sheet, current, defaultZone);
        staff.ignoredHeadings().forEach(heading -> warnings.add("The column \"" + heading + "\" was ignored."));
        return new RosterImport(staff.roster(), warnings);
    }
}
