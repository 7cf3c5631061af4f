package io.staffplan.model;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A rule that a plan breaks and declares.
 *
 * @param other the id of the second task, for a rule between two
 * @param minutes by how much a date or lag is missed; 0 for other rules
 */
@PublicApi
public record Violation(Rule rule, TaskKey key, @Nullable String other, long minutes, String reason, String fix) {
    /** The rules that a plan may break if it says so. The last three give way to pinned assignees only. */
    public enum Rule {
        DEADLINE,
        MAX_LAG,
        START_BY,
        PINNED_START,
        ELIGIBILITY,
        SAME_AS,
        NOT_SAME_AS;

        /** The name used in files. */
        public String id() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }
}
