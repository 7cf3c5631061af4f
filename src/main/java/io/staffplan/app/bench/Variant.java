package io.staffplan.app.bench;

import io.staffplan.format.ProblemFile;
import io.staffplan.format.ProblemJson;
import io.staffplan.format.ShopOptions;
import io.staffplan.format.internal.json.Fields;
import io.staffplan.format.internal.text.Values;
import io.staffplan.model.Objective;
import io.staffplan.model.Problem;
import org.jspecify.annotations.Nullable;

/** What is changed in a problem file before it is solved; null where nothing is. */
record Variant(
        @Nullable Objective objective,
        @Nullable Integer operators,
        @Nullable Double maxLag) {
    static final Variant NONE = new Variant(null, null, null);

    static Variant read(Fields fields) {
        return new Variant(
                fields.value("objective", ProblemJson::objective).orElse(null),
                fields.whole("operators").orElse(null),
                fields.number("maxLag").orElse(null));
    }

    /** This variant, with another's values where it has none. */
    Variant over(Variant other) {
        return new Variant(
                objective == null ? other.objective : objective,
                operators == null ? other.operators : operators,
                maxLag == null ? other.maxLag : maxLag);
    }

    Problem problemOf(String fileName, byte[] file) {
        Problem problem = ProblemFile.read(fileName, file, new ShopOptions(operators, maxLag))
                .problem();
        return objective == null ? problem : problem.withObjective(objective);
    }

    String label() {
        return ((objective == null ? "" : objective.id())
                        + (operators == null ? "" : " operators=" + operators)
                        + (maxLag == null ? "" : " max-lag=" + Values.plain(maxLag)))
                .strip();
    }
}
