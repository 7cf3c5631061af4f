package io.staffplan.app.bench;

import io.staffplan.format.internal.text.Text;
import io.staffplan.model.BadInputException;
import io.staffplan.model.Fault;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Comma-separated files with a header. */
final class Csv {
    private static final CSVFormat WITH_HEADER =
            CSVFormat.DEFAULT.builder().setHeader().setTrim(true).get();

    private Csv() {}

    /** Refuses a file that lacks one of the columns, or has a row of another length than its header. */
    static List<CSVRecord> read(Path file, List<String> columns) {
        try (CSVParser parser = CSVParser.parse(Text.decode("The file", Text.bytesOf(file)), WITH_HEADER)) {
            if (!parser.getHeaderNames().containsAll(columns)) {
                throw refusal(file, "lacks a column", "Give it the columns " + String.join(",", columns) + ".");
            }
            List<CSVRecord> rows = parser.getRecords();
            for (CSVRecord row : rows) {
                if (!row.isConsistent()) {
                    throw refusal(file, "has a broken row " + (row.getRecordNumber() + 1), "Mend or delete that row.");
                }
            }
            return rows;
        } catch (IOException | UncheckedIOException | IllegalArgumentException cause) {
            throw refusal(
                    file, "is not CSV with a header (" + cause.getMessage() + ")", "Mend it, or name another file.");
        }
    }

    /** Writes the row in one piece, so that a run that is killed leaves no half of it. */
    static void append(Path file, List<String> row) {
        try {
            Files.writeString(
                    file,
                    CSVFormat.DEFAULT.format(row.toArray()) + "\n",
                    StandardOpenOption.CREATE,
                    StandardOpenOption.APPEND);
        } catch (IOException cause) {
            throw refusal(file, "cannot be written (" + cause + ")", "Name another file.");
        }
    }

    static BadInputException refusal(Path file, String reason, String fix) {
        return new BadInputException("The request", List.of(new Fault("file", file.toString(), reason, fix)));
    }
}
