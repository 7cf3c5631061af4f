package io.staffplan.solve.internal.propagation;

import io.staffplan.model.Objective;
import io.staffplan.model.internal.WorkingTime;
import io.staffplan.solve.internal.Arc;
import io.staffplan.solve.internal.Instance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Turns the projects of an instance into variables with windows, the lags between them, and penalties. */
final class ShopVariables {
    /** The moment {@code offset} minutes after a variable. */
    private record Moment(int variable, int offset) {
        Lag notAfter(Moment other, int gap) {
            return new Lag(variable, offset + gap - other.offset, other.variable);
        }
    }

    final int[] ofTask;
    final int[] offset;
    final List<Penalty> penalties = new ArrayList<>();

    private final Instance instance;
    private final int horizon;
    private final int[] earliest;
    private final int[] latest;
    private final List<Lag> lags = new ArrayList<>();
    /** The lags into variables that stand for the later of two ends, each after those that it builds on. */
    private final List<Lag> endLags = new ArrayList<>();

    private final List<Disjunct> endDisjuncts = new ArrayList<>();
    private int count = Shop.ORIGIN + 1;

    ShopVariables(Instance instance) {
        this.instance = instance;
        horizon = (int) horizon(instance);
        ofTask = new int[instance.taskCount];
        offset = new int[instance.taskCount];
        earliest = new int[2 * instance.taskCount + 2];
        latest = new int[earliest.length];
        IntStream.range(0, instance.taskCount).forEach(this::addTask);
        if (instance.objective == Objective.MAKESPAN) {
            Moment end = newVariable();
            IntStream.range(0, instance.projectCount)
                    .forEach(project -> lastEnds(project).forEach(last -> endLags.add(last.notAfter(end, 0))));
            penalties.add(new Penalty(end.variable, 0, 0, 1));
        } else if (instance.objective != Objective.COST) {
            IntStream.range(0, instance.projectCount).forEach(this::addPenalty);
        }
    }

    /** Some best schedule ends by then: after the last date that is worth waiting for, idle time only hurts. */
    static long horizon(Instance instance) {
        long lastDate = 0;
        long length = 0;
        for (int task = 0; task < instance.taskCount; task++) {
            int project = instance.project[task];
            lastDate = Math.max(lastDate, instance.release[task]);
            lastDate = Math.max(lastDate, instance.earlyWeight[project] > 0 ? instance.due[project] : 0);
            length += (long) instance.work[task][0] + instance.waitAfter[task];
            length += Stream.of(instance.predecessors[task])
                    .mapToLong(Arc::minLag)
                    .max()
                    .orElse(0);
        }
        return lastDate + length;
    }

    Network network(List<Lag> moreLags, List<Disjunct> disjuncts) {
        List<Lag> allLags = new ArrayList<>(lags);
        allLags.addAll(endLags);
        allLags.addAll(moreLags);
        List<Disjunct> allDisjuncts = new ArrayList<>(disjuncts);
        allDisjuncts.addAll(endDisjuncts);
        return new Network(Arrays.copyOf(earliest, count), Arrays.copyOf(latest, count), allLags, allDisjuncts);
    }

    int[] timesAt(int[] starts) {
        int[] times = new int[count];
        for (int task = 0; task < starts.length; task++) {
            times[ofTask[task]] = starts[task] - offset[task];
        }
        for (Lag lag : endLags) {
            times[lag.to()] = Math.max(times[lag.to()], times[lag.from()] + lag.gap());
        }
        return times;
    }

    private void addTask(int task) {
        Moment start = Stream.of(instance.predecessors[task])
                .filter(arc -> arc.minLag() == arc.maxLag())
                .map(arc -> afterEnd(arc.task(), arc.minLag()))
                .findFirst()
                .orElseGet(this::newVariable);
        ofTask[task] = start.variable;
        offset[task] = start.offset;
        int endBy = Math.min(horizon, instance.deadline[instance.project[task]]) - instance.waitAfter[task];
        int startBy = Math.min(instance.latestStart(task, 0), endBy - instance.work[task][0]);
        earliest[start.variable] = Math.max(earliest[start.variable], instance.release[task] - start.offset);
        latest[start.variable] = Math.min(latest[start.variable], startBy - start.offset);
        for (Arc arc : instance.predecessors[task]) {
            Moment end = afterEnd(arc.task(), 0);
            addLag(end.notAfter(start, arc.minLag()));
            if (arc.hasMaxLag()) {
                addLag(start.notAfter(end, -arc.maxLag()));
            }
        }
    }

    private void addLag(Lag lag) {
        if (lag.from() != lag.to() || lag.gap() > 0) {
            lags.add(lag);
        }
    }

    private void addPenalty(int project) {
        int due = instance.objective == Objective.FLOWTIME ? instance.projectRelease[project] : instance.due[project];
        if (due < WorkingTime.NEVER) {
            double early = instance.earlyWeight[project];
            Moment end = lastEnds(project)
                    .reduce((one, other) -> later(one, other, early > 0))
                    .orElseThrow();
            penalties.add(new Penalty(end.variable, due - end.offset, early, instance.lateWeight[project]));
        }
    }

    /** The moments of which the last is a project's end. */
    private Stream<Moment> lastEnds(int project) {
        return IntStream.range(instance.firstTask[project], instance.firstTask[project + 1])
                .filter(task -> instance.successors[task].length == 0 || instance.waitAfter[task] > 0)
                .mapToObj(task -> afterEnd(task, instance.waitAfter[task]));
    }

    /** Where earliness costs, the result must be exact, or it would drift to the due date on its own. */
    private Moment later(Moment one, Moment other, boolean exact) {
        Moment later = newVariable();
        endLags.add(one.notAfter(later, 0));
        endLags.add(other.notAfter(later, 0));
        if (exact) {
            endDisjuncts.add(new Disjunct(later.notAfter(one, 0), later.notAfter(other, 0)));
        }
        return later;
    }

    private Moment afterEnd(int task, int minutes) {
        return new Moment(ofTask[task], offset[task] + instance.work[task][0] + minutes);
    }

    private Moment newVariable() {
        latest[count] = horizon;
        return new Moment(count++, 0);
    }
}
