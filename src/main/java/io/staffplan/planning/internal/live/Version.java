package io.staffplan.planning.internal.live;

import java.time.Instant;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * What is known of a version without loading its plan.
 *
 * @param number counts from 1 in each portfolio
 * @param moved how many tasks start at another time than in the version before
 * @param reassigned how many tasks have another person than in the version before
 */
public record Version(
        long number,
        Instant createdAt,
        Response response,
        List<Remark> causes,
        double objective,
        double robustness,
        int moved,
        int reassigned) {
    private static final int MOST_CAUSES_TOLD = 5;

    public Version {
        causes = List.copyOf(causes);
    }

    /** All causes as one text. */
    public String cause() {
        return cause(project -> true);
    }

    /** The causes as one text, for a reader who may see only some projects. */
    public String cause(Predicate<String> visible) {
        List<String> sentences = causes.stream()
                .map(cause ->
                        cause.project() == null || visible.test(cause.project()) ? cause.text() : "Other work changed.")
                .distinct()
                .toList();
        int untold = sentences.size() - MOST_CAUSES_TOLD;
        return sentences.stream().limit(MOST_CAUSES_TOLD).collect(Collectors.joining(" "))
                + (untold > 0 ? " And " + untold + " more." : "");
    }
}
