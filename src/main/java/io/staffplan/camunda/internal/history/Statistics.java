package io.staffplan.camunda.internal.history;

import io.staffplan.planning.internal.state.Insights;
import java.util.Arrays;

/** Summaries of samples. */
final class Statistics {

    private Statistics() {}

    /** Of at least one value. */
    static double median(double[] values) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }

    /** Fits a log-normal factor to positive ratios. */
    static Insights.Spread spread(double[] ratios) {
        if (ratios.length == 0) {
            return new Insights.Spread(0, 1, 0);
        }
        double[] logs = Arrays.stream(ratios).map(Math::log).toArray();
        double mean = Arrays.stream(logs).average().orElseThrow();
        double squares =
                Arrays.stream(logs).map(log -> (log - mean) * (log - mean)).sum();
        return new Insights.Spread(ratios.length, median(ratios), Math.sqrt(squares / Math.max(1, ratios.length - 1)));
    }
}
