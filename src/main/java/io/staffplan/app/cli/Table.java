package io.staffplan.app.cli;

import io.staffplan.format.internal.export.Wording;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Text in aligned columns. A column with nothing in it is left out. */
final class Table {
    private static final int WIDEST_CELL = 48;

    private final List<String> headings;
    private final List<List<String>> rows = new ArrayList<>();

    Table(String... headings) {
        this.headings = List.of(headings);
    }

    void add(String... cells) {
        rows.add(Stream.of(cells).map(Table::fit).toList());
    }

    void print(PrintWriter out) {
        if (rows.isEmpty()) {
            return;
        }
        int[] widths = IntStream.range(0, headings.size()).map(this::widthOf).toArray();
        StringBuilder text = new StringBuilder();
        append(headings, widths, text);
        rows.forEach(row -> append(row, widths, text));
        out.println(text);
    }

    private int widthOf(int column) {
        int widest =
                rows.stream().mapToInt(row -> row.get(column).length()).max().orElse(0);
        return widest == 0 ? 0 : Math.max(widest, headings.get(column).length());
    }

    private static void append(List<String> cells, int[] widths, StringBuilder text) {
        StringBuilder line = new StringBuilder();
        for (int column = 0; column < widths.length; column++) {
            if (widths[column] > 0) {
                line.append(cells.get(column))
                        .append(" "
                                .repeat(widths[column] + 2 - cells.get(column).length()));
            }
        }
        text.append(line.toString().stripTrailing()).append(System.lineSeparator());
    }

    private static String fit(String cell) {
        String text = Wording.printable(cell);
        boolean fits = text.codePointCount(0, text.length()) <= WIDEST_CELL;
        return fits ? text : text.substring(0, text.offsetByCodePoints(0, WIDEST_CELL - 3)) + "...";
    }
}
