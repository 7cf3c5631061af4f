package io.staffplan.format.internal.roster;

import io.staffplan.format.internal.text.Text;
import io.staffplan.model.internal.Faults;
import io.staffplan.model.internal.Spelling;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Which column is where.
 *
 * @param skills the columns headed {@code skill: NAME}, by that name
 * @param ignored the headings that mean nothing here
 */
record Header(Sheet.Row row, Map<Column, Integer> columns, Map<String, Integer> skills, List<String> ignored) {
    private static final Pattern ONE_SKILL = Pattern.compile("(?i)skills? ?[:.] ?(.+)");

    /** A shorter heading, such as "date", is near to one of ours by chance. */
    private static final int SHORTEST_MISSPELLING = 5;

    static Header of(Sheet sheet, Faults faults) {
        Sheet.Row row = sheet.header()
                .orElseThrow(
                        () -> Text.refusal(
                                Sheet.SUBJECT,
                                "has no column headed id",
                                "Put a row of headings, such as id, name and skills, above the people. The id is their Camunda user id."));
        Header header = new Header(row, new EnumMap<>(Column.class), new LinkedHashMap<>(), new ArrayList<>());
        for (int index = 0; index < row.cells().size(); index++) {
            if (!header.add(row.cell(index), index)) {
                faults.add(
                        "row " + row.number() + ", heading",
                        row.cell(index),
                        "is ambiguous: another column means the same",
                        "Remove or rename one of them.");
            }
        }
        List<String> absent = Stream.of(Column.values())
                .filter(column -> !header.columns.containsKey(column))
                .map(Column::heading)
                .toList();
        for (String heading : header.ignored) {
            String key = Column.keyOf(heading);
            if (key.length() >= SHORTEST_MISSPELLING
                    && Spelling.nearest(key, absent).isPresent()) {
                faults.unknown("row " + row.number() + ", heading", key, "column", absent);
            }
        }
        return header;
    }

    /** Returns false if the column is there already. */
    private boolean add(String heading, int index) {
        Matcher skill = ONE_SKILL.matcher(heading);
        if (skill.matches()) {
            return skills.put(skill.group(1), index) == null;
        }
        Optional<Column> column = Column.headed(heading);
        if (column.isEmpty() && !heading.isEmpty()) {
            ignored.add(heading);
        }
        return column.isEmpty() || columns.put(column.get(), index) == null;
    }
}
