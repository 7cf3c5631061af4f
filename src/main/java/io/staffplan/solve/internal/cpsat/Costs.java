package io.staffplan.solve.internal.cpsat;

import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import io.staffplan.model.internal.WorkingTime;
import io.staffplan.solve.internal.Anchor;
import io.staffplan.solve.internal.Instance;
import io.staffplan.solve.internal.Schedule;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * The objective of a model: a weighted sum of terms that are never negative. CP-SAT needs whole weights, so they are
 * scaled. A weight that no scale makes whole is rounded down, which keeps every bound true.
 */
final class Costs {
    /** Up to here, a double holds every whole number. */
    private static final double LARGEST_SUM = 0x1p53;

    private final HintedModel model;
    private final Instance instance;
    private final Windows windows;
    private final Schedule guide;
    private final List<TaskVariables> tasks;
    private final List<Term> terms = new ArrayList<>();
    private double scale = 1;

    /** The end of a project, the latest that it can be, and its value in the hint. */
    record End(LinearArgument value, long latest, long hint) {}

    private record Term(double weight, LinearArgument amount, long most) {}

    Costs(HintedModel model, Instance instance, Windows windows, Schedule guide, List<TaskVariables> tasks) {
        this.model = model;
        this.instance = instance;
        this.windows = windows;
        this.guide = guide;
        this.tasks = tasks;
    }

    void add(double weight, LinearArgument amount, long most) {
        if (weight > 0) {
            terms.add(new Term(weight, amount, most));
        }
    }

    void addObjective() {
        switch (instance.objective) {
            case MAKESPAN -> addMakespan();
            case COST -> IntStream.range(0, instance.taskCount).forEach(this::addWages);
            case FLOWTIME ->
                IntStream.range(0, instance.projectCount)
                        .forEach(project -> addLateness(project, instance.projectRelease[project]));
            case TARDINESS, EARLINESS_TARDINESS ->
                IntStream.range(0, instance.projectCount)
                        .filter(project -> instance.due[project] < WorkingTime.NEVER)
                        .forEach(project -> addLateness(project, instance.due[project]));
        }
    }

    void addChanges(Anchor anchor) {
        for (int task = 0; task < instance.taskCount; task++) {
            TaskVariables own = tasks.get(task);
            if (anchor.person()[task] != Instance.NONE) {
                add(anchor.reassignCost(), own.chosen[instance.optionOf(task, anchor.person()[task])].not(), 1);
            }
            int before = Math.max(0, anchor.start()[task]);
            int latest = windows.latestStart(task);
            if (before < latest) {
                add(anchor.delayCost()[task], model.overshoot(own.start, before, latest, guide.start()[task]), latest);
            }
        }
    }

    void minimise() {
        double most = terms.stream()
                .mapToDouble(term -> term.weight() * Math.max(1, term.most()))
                .sum();
        if (!isWholeAt(1)) {
            // Hourly costs are counted by the minute.
            scale = 60;
            while (!isWholeAt(scale) && most * scale * 10 < LARGEST_SUM) {
                scale *= 10;
            }
        }
        while (most * scale > LARGEST_SUM) {
            scale /= 10;
        }
        LinearExprBuilder sum = LinearExpr.newBuilder();
        for (Term term : terms) {
            double weight = term.weight() * scale;
            sum.addTerm(term.amount(), isWhole(weight) ? Math.round(weight) : (long) weight);
        }
        model.cp.minimize(sum);
    }

    double unscaled(double bound) {
        return bound / scale;
    }

    End endOf(int project) {
        return lastEnd(instance.firstTask[project], instance.firstTask[project + 1]);
    }

    private End lastEnd(int fromTask, int toTask) {
        List<End> ends = IntStream.range(fromTask, toTask)
                .filter(task -> instance.successors[task].length == 0 || instance.waitAfter[task] > 0)
                .mapToObj(task -> new End(
                        LinearExpr.affine(tasks.get(task).end, 1, instance.waitAfter[task]),
                        (long) windows.latestEnd(task) + instance.waitAfter[task],
                        (long) guide.end(instance, task) + instance.waitAfter[task]))
                .toList();
        if (ends.size() == 1) {
            return ends.get(0);
        }
        long latest = ends.stream().mapToLong(End::latest).max().orElseThrow();
        long hint = ends.stream().mapToLong(End::hint).max().orElseThrow();
        IntVar last = model.integer(0, latest, hint);
        model.cp.addMaxEquality(last, ends.stream().map(End::value).toArray(LinearArgument[]::new));
        return new End(last, latest, hint);
    }

    private void addMakespan() {
        End end = lastEnd(0, instance.taskCount);
        add(1, end.value(), end.latest());
        // Nobody works longer than the plan lasts. Intervals tell CP-SAT so only once they are assigned.
        Map<Integer, LinearExprBuilder> loads = new TreeMap<>();
        for (int task = 0; task < instance.taskCount; task++) {
            for (int option = 0; option < instance.people[task].length; option++) {
                loads.computeIfAbsent(instance.people[task][option], person -> LinearExpr.newBuilder())
                        .addTerm(tasks.get(task).chosen[option], instance.work[task][option]);
            }
        }
        loads.forEach((person, load) ->
                model.cp.addLessOrEqual(load, LinearExpr.term(end.value(), instance.capacity[person])));
    }

    private void addWages(int task) {
        for (int option = 0; option < instance.people[task].length; option++) {
            add(instance.optionCost(task, option), tasks.get(task).chosen[option], 1);
        }
    }

    private void addLateness(int project, int countsFrom) {
        End end = endOf(project);
        add(
                instance.lateWeight[project],
                model.overshoot(end.value(), countsFrom, end.latest(), end.hint()),
                end.latest() - countsFrom);
        if (instance.earlyWeight[project] > 0) {
            add(
                    instance.earlyWeight[project],
                    model.overshoot(LinearExpr.term(end.value(), -1), -countsFrom, 0, -end.hint()),
                    countsFrom);
        }
    }

    private boolean isWholeAt(double factor) {
        return terms.stream().allMatch(term -> isWhole(term.weight() * factor));
    }

    /** Allows for the few roundings between a decimal in a file and its scaled weight. */
    private static boolean isWhole(double weight) {
        return Math.abs(weight - Math.rint(weight)) <= 4 * Math.ulp(weight);
    }
}
