package io.staffplan.app.bench;

import io.staffplan.format.internal.export.PlanCsv;
import io.staffplan.format.internal.text.Values;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/** The outcomes so far. With a CSV file they outlast the process, so that a benchmark can be run in slices. */
final class Results {
    private static final List<String> COLUMNS = Stream.concat(
                    Run.KEY_COLUMNS.stream(),
                    Stream.of("status", "objective", "lower_bound", "best_known", "gap_percent", "time_ms", "note"))
            .toList();

    private final @Nullable Path file;
    private final Map<List<String>, Outcome> outcomes = new HashMap<>();

    Results(@Nullable Path file) {
        this.file = file;
        if (file != null && file.toFile().length() == 0) {
            Csv.append(file, COLUMNS);
        } else if (file != null) {
            Csv.read(file, COLUMNS).forEach(row -> load(file, row));
        }
    }

    Optional<Outcome> of(Run run) {
        return Optional.ofNullable(outcomes.get(run.key()));
    }

    void add(Run run, Outcome outcome) {
        outcomes.put(run.key(), outcome);
        if (file != null) {
            Double best = run.instance().best();
            List<String> row = new ArrayList<>(run.key());
            Collections.addAll(
                    row,
                    outcome.status(),
                    number(outcome.objective()),
                    rounded(outcome.lowerBound(), 4),
                    best == null ? "" : rounded(best, 4),
                    number(outcome.gapTo(best)),
                    String.valueOf(outcome.millis()),
                    PlanCsv.text(outcome.note()));
            Csv.append(file, row);
        }
    }

    static String seconds(double millis) {
        return rounded(millis / 1000, 3);
    }

    static String rounded(double number, int decimals) {
        return Values.plain(BigDecimal.valueOf(number)
                .setScale(decimals, RoundingMode.HALF_EVEN)
                .doubleValue());
    }

    private static String number(OptionalDouble value) {
        return value.isPresent() ? rounded(value.getAsDouble(), 4) : "";
    }

    private void load(Path source, CSVRecord row) {
        if (!row.getParser().getHeaderNames().equals(COLUMNS)) {
            throw Csv.refusal(source, "has other columns than bench writes", "Name another file.");
        }
        try {
            String objective = row.get("objective");
            outcomes.put(
                    Run.KEY_COLUMNS.stream().map(row::get).toList(),
                    new Outcome(
                            row.get("status"),
                            objective.isEmpty()
                                    ? OptionalDouble.empty()
                                    : OptionalDouble.of(new BigDecimal(objective).doubleValue()),
                            new BigDecimal(row.get("lower_bound")).doubleValue(),
                            Long.parseLong(row.get("time_ms")),
                            row.get("note")));
        } catch (NumberFormatException cause) {
            throw Csv.refusal(
                    source,
                    "has an unreadable number in row " + (row.getRecordNumber() + 1),
                    "Mend or delete that row.");
        }
    }
}
