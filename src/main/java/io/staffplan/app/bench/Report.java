package io.staffplan.app.bench;

import io.staffplan.model.PlanStatus;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The finished runs as Markdown tables. Where no value is known, gaps are to the best of these runs. */
final class Report {
    private final List<Done> done = new ArrayList<>();
    private final Map<Case, Double> bestFound = new HashMap<>();

    private record Done(Run run, Outcome outcome) {}

    Report(List<Run> runs, Results results) {
        runs.forEach(run -> results.of(run).ifPresent(outcome -> done.add(new Done(run, outcome))));
        done.forEach(each -> each.outcome()
                .objective()
                .ifPresent(value -> bestFound.merge(each.run().instance(), value, Math::min)));
    }

    /** For each instance and solver, the mean over the seeds. */
    String byInstance() {
        List<Contender> contenders = List.copyOf(grouped(done, Run::contender).keySet());
        List<String> header = new ArrayList<>(List.of("set", "instance", "best"));
        contenders.forEach(contender -> header.add(contender.spec() + ", " + contender.limit()));
        List<List<String>> rows = new ArrayList<>(List.of(header));
        grouped(done, Run::instance).forEach((instance, own) -> {
            Double reference = referenceOf(instance);
            List<String> row = new ArrayList<>(List.of(
                    instance.set(),
                    instance.name(),
                    reference == null ? "" : Results.rounded(reference, 2) + (instance.best() == null ? "*" : "")));
            Map<Contender, List<Done>> cells = grouped(own, Run::contender);
            contenders.forEach(contender -> row.add(cell(cells.getOrDefault(contender, List.of()))));
            rows.add(row);
        });
        boolean anyUnknown = bestFound.keySet().stream().anyMatch(instance -> instance.best() == null);
        return table(rows) + (anyUnknown ? "\n* The best of these runs, since no value is known.\n" : "");
    }

    /** For each set and solver, the means over the runs that gave a plan, and the times of all. */
    String bySet() {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of(
                "set", "solver", "limit", "plans", "proofs", "mean objective", "mean gap", "mean s", "longest s"));
        grouped(done, run -> run.instance().set())
                .forEach((set, inSet) -> grouped(inSet, Run::contender)
                        .forEach((contender, own) -> rows.add(List.of(
                                set,
                                contender.spec(),
                                contender.limit(),
                                objectives(own).count() + "/" + own.size(),
                                String.valueOf(
                                        own.stream().filter(Report::isProof).count()),
                                meanObjective(own),
                                meanGap(own),
                                Results.seconds(millis(own).average().orElseThrow()),
                                Results.seconds(millis(own).max().orElseThrow())))));
        return table(rows);
    }

    private String cell(List<Done> runs) {
        String gap = meanGap(runs);
        String withoutPlan = runs.stream()
                .map(Done::outcome)
                .filter(outcome -> outcome.objective().isEmpty())
                .collect(Collectors.groupingBy(Outcome::status, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .map(status -> status.getValue() + " " + status.getKey())
                .collect(Collectors.joining(", "));
        return (meanObjective(runs) + (gap.isEmpty() ? " " : " (" + gap + ") ") + withoutPlan).strip();
    }

    private static String meanObjective(List<Done> runs) {
        OptionalDouble mean = objectives(runs).average();
        return mean.isPresent() ? Results.rounded(mean.getAsDouble(), 2) : "";
    }

    /** A plan above a reference of 0 has no finite gap, and leaving it out would flatter the solver. */
    private String meanGap(List<Done> runs) {
        double[] gaps = runs.stream()
                .flatMapToDouble(
                        each -> each.outcome().gapTo(referenceOf(each.run().instance())).stream())
                .toArray();
        if (gaps.length < objectives(runs).count()) {
            return "infinite";
        }
        return gaps.length == 0 ? "" : percent(DoubleStream.of(gaps).sum() / gaps.length);
    }

    /** A decimal has no negative zero, which would read as a new record. */
    private static String percent(double gap) {
        return BigDecimal.valueOf(gap).setScale(2, RoundingMode.HALF_UP) + "%";
    }

    private @Nullable Double referenceOf(Case instance) {
        return instance.best() == null ? bestFound.get(instance) : instance.best();
    }

    private static boolean isProof(Done each) {
        return List.of(PlanStatus.OPTIMAL.id(), PlanStatus.INFEASIBLE.id())
                .contains(each.outcome().status());
    }

    private static DoubleStream objectives(List<Done> runs) {
        return runs.stream().flatMapToDouble(each -> each.outcome().objective().stream());
    }

    private static DoubleStream millis(List<Done> runs) {
        return runs.stream().mapToDouble(each -> (double) each.outcome().millis());
    }

    private static <K> Map<K, List<Done>> grouped(List<Done> runs, Function<Run, K> key) {
        return runs.stream()
                .collect(Collectors.groupingBy(each -> key.apply(each.run()), LinkedHashMap::new, Collectors.toList()));
    }

    private static String table(List<List<String>> rows) {
        int[] widths = IntStream.range(0, rows.get(0).size())
                .map(column -> rows.stream()
                        .mapToInt(row -> row.get(column).length())
                        .max()
                        .orElseThrow())
                .toArray();
        List<List<String>> lines = new ArrayList<>(rows);
        lines.add(1, IntStream.of(widths).mapToObj("-"::repeat).toList());
        return lines.stream()
                .map(line -> IntStream.range(0, widths.length)
                        .mapToObj(column -> line.get(column)
                                + " ".repeat(widths[column] - line.get(column).length()))
                        .collect(Collectors.joining(" | ", "| ", " |\n")))
                .collect(Collectors.joining());
    }
}
