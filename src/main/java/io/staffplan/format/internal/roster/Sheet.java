package io.staffplan.format.internal.roster;

import io.staffplan.format.internal.text.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The rows of a CSV file or a worksheet that are not empty, as trimmed text.
 *
 * @param pointMayGroup whether its numbers may follow a convention in which a point marks thousands
 */
record Sheet(String name, List<Row> rows, boolean pointMayGroup) {
    static final String SUBJECT = "The roster";
    static final int MOST_ROWS = 20_000;
    static final int MOST_COLUMNS = 500;

    /** How many rows of titles may stand above the headings. */
    static final int MOST_TITLES = 20;

    record Row(int number, List<String> cells) {
        String cell(int index) {
            return index < cells.size() ? cells.get(index) : "";
        }

        long knownHeadings() {
            return cells.stream()
                    .map(Column::headed)
                    .flatMap(Optional::stream)
                    .distinct()
                    .count();
        }

        boolean hasIdHeading() {
            return cells.stream().anyMatch(cell -> Column.headed(cell).equals(Optional.of(Column.ID)));
        }
    }

    /** Adds a row unless it is empty, and refuses a sheet that grows past the limits. */
    void add(int number, Stream<String> texts) {
        List<String> cells = new ArrayList<>(texts.map(Text::name).toList());
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        if (rows.size() >= MOST_ROWS || cells.size() > MOST_COLUMNS) {
            throw Text.refusal(
                    SUBJECT,
                    "is past the limit of " + MOST_ROWS + " rows and " + MOST_COLUMNS + " columns",
                    "Save the staff list alone.");
        }
        if (!cells.isEmpty()) {
            rows.add(new Row(number, cells));
        }
    }

    /** Among the top rows that name an id column, the first that names most columns. */
    Optional<Row> header() {
        return rows.stream()
                .limit(MOST_TITLES + 1)
                .filter(Row::hasIdHeading)
                .max(Comparator.comparingLong(Row::knownHeadings));
    }
}
