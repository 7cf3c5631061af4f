package io.staffplan.camunda.internal.history;

import io.staffplan.camunda.internal.mapping.expression.Variables;
import io.staffplan.camunda.internal.mapping.walk.ProjectVariables;
import io.staffplan.format.Dates;
import io.staffplan.model.internal.Faults;
import io.staffplan.model.internal.ProblemValidation;
import io.staffplan.planning.internal.state.Insights;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** How often each process is started, and on what terms. */
final class ArrivalRate {

    /** Projects that are entered together on the first day are no sign of as many each day. */
    private static final Duration SHORTEST_SPAN = Duration.ofDays(14);

    private record Arrival(Instant at, Optional<Instant> due, double lateWeight) {}

    private final ZoneId zone;
    private final Instant now;
    private final Map<String, List<Arrival>> byProcess = new TreeMap<>();

    ArrivalRate(ZoneId zone, Instant now) {
        this.zone = zone;
        this.now = now;
    }

    void add(String process, Instant at, Variables variables) {
        Optional<Instant> due = variables
                .get(ProjectVariables.DUE)
                .flatMap(value -> ProjectVariables.moment(value, zone, Dates::end, "", new Faults()));
        double weight = variables
                .get(ProjectVariables.LATE_WEIGHT)
                .flatMap(ProjectVariables::weight)
                .orElse(1.0);
        byProcess.computeIfAbsent(process, key -> new ArrayList<>()).add(new Arrival(at, due, weight));
    }

    List<Insights.Arrivals> rates() {
        return byProcess.entrySet().stream()
                .map(entry -> rate(entry.getKey(), entry.getValue()))
                .toList();
    }

    private Insights.Arrivals rate(String process, List<Arrival> arrivals) {
        Instant first = arrivals.stream()
                .map(Arrival::at)
                .min(Comparator.naturalOrder())
                .orElseThrow();
        long span =
                Math.max(SHORTEST_SPAN.toMinutes(), Duration.between(first, now).toMinutes());
        double[] toDue = arrivals.stream()
                .flatMap(arrival -> arrival.due().map(due -> Duration.between(arrival.at(), due)).stream())
                .mapToDouble(time -> Math.max(0, Math.min(ProblemValidation.LONGEST_DURATION, time.toMinutes())))
                .toArray();
        // The first start only opens the span. Counting it would overrate every process, and rare ones most.
        int later = arrivals.size() - 1;
        return new Insights.Arrivals(
                process,
                arrivals.size(),
                (double) later * Duration.ofDays(1).toMinutes() / span,
                toDue.length == 0 ? null : (int) Statistics.median(toDue),
                arrivals.stream().mapToDouble(Arrival::lateWeight).average().orElseThrow());
    }
}
