package io.staffplan.format.internal.roster;

import io.staffplan.format.internal.text.Text;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Reads CSV with whichever separator makes sense of its headings. */
final class CsvSheet {
    private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');

    private CsvSheet() {}

    static Sheet read(String text) {
        char separator = Collections.max(SEPARATORS, Comparator.comparingLong(each -> headingsFoundBy(each, text)));
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .get();
        Sheet sheet = new Sheet("", new ArrayList<>(), separator != ',');
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (CSVRecord row : parser) {
                sheet.add((int) row.getRecordNumber(), row.stream());
            }
        } catch (IOException | UncheckedIOException e) {
            throw Text.refusal(
                    Sheet.SUBJECT,
                    "has a quote that is never closed, after row "
                            + sheet.rows().stream()
                                    .mapToInt(Sheet.Row::number)
                                    .max()
                                    .orElse(0),
                    "Close it, or save the file again from a spreadsheet.");
        }
        return sheet;
    }

    private static long headingsFoundBy(char separator, String text) {
        return text.lines()
                .filter(line -> line.chars().anyMatch(Character::isLetter))
                .limit(Sheet.MOST_TITLES + 1)
                .map(line -> new Sheet.Row(0, List.of(line.split("[" + separator + "]", Sheet.MOST_COLUMNS))))
                .mapToLong(Sheet.Row::knownHeadings)
                .max()
                .orElse(0);
    }
}
