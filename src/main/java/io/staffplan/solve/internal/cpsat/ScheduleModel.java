package io.staffplan.solve.internal.cpsat;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolverSolutionCallback;
import com.google.ortools.sat.CumulativeConstraint;
import com.google.ortools.sat.IntervalVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import io.staffplan.model.internal.WorkingTime;
import io.staffplan.solve.internal.Arc;
import io.staffplan.solve.internal.Crews;
import io.staffplan.solve.internal.Instance;
import io.staffplan.solve.internal.Schedule;
import io.staffplan.solve.internal.Search;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The rules of a problem as a CP-SAT model, hinted with a schedule. */
final class ScheduleModel {
    private final HintedModel model = new HintedModel();
    private final Instance instance;
    private final Windows windows;
    private final Goal goal;
    private final Schedule guide;
    private final List<TaskVariables> tasks = new ArrayList<>();
    private final Costs costs;
    private final LinearExprBuilder excess = LinearExpr.newBuilder();
    private long hintedExcess;

    private ScheduleModel(Instance instance, Windows windows, Goal goal, Schedule guide) {
        this.instance = instance;
        this.windows = windows;
        this.goal = goal;
        this.guide = guide;
        costs = new Costs(model, instance, windows, guide, tasks);
    }

    /** Empty if the search stopped first. The windows must not be empty. */
    static Optional<ScheduleModel> build(Instance instance, Windows windows, Goal goal, Schedule guide, Search search) {
        ScheduleModel built = new ScheduleModel(instance, windows, goal, guide);
        if (!built.addTasks(search)) {
            return Optional.empty();
        }
        built.addResources();
        IntStream.range(0, instance.taskCount).forEach(built::addDates);
        if (goal.allowance() > 0) {
            built.addExcess();
        }
        if (!goal.leastExcess()) {
            built.costs.addObjective();
            Optional.ofNullable(search.anchor()).ifPresent(built.costs::addChanges);
        }
        built.costs.minimise();
        return Optional.of(built);
    }

    CpModel cp() {
        return model.cp;
    }

    /** A bound on the model's whole-numbered objective, in the problem's unit. */
    double unscaled(double bound) {
        return costs.unscaled(bound);
    }

    Schedule read(CpSolverSolutionCallback solution) {
        Schedule schedule = new Schedule(new int[tasks.size()], new int[tasks.size()]);
        for (int task = 0; task < tasks.size(); task++) {
            schedule.start()[task] = (int) solution.value(tasks.get(task).start);
            while (!solution.booleanValue(tasks.get(task).chosen[schedule.option()[task]])) {
                schedule.option()[task]++;
            }
        }
        return schedule;
    }

    private boolean addTasks(Search search) {
        Crews crews = instance.crews;
        Literal[][] chosen =
                Stream.of(crews.tasks()).map(crew -> choiceFor(crew[0])).toArray(Literal[][]::new);
        for (int task = 0; task < instance.taskCount; task++) {
            if (search.shouldStop(0)) {
                return false;
            }
            tasks.add(new TaskVariables(model, instance, windows, guide, task, chosen[crews.of()[task]]));
        }
        for (int crew = 0; crew < crews.count(); crew++) {
            for (int rival : crews.rivals()[crew]) {
                if (rival < crew) {
                    keepApart(crews.tasks()[crew][0], crews.tasks()[rival][0]);
                }
            }
        }
        return true;
    }

    private Literal[] choiceFor(int task) {
        Literal[] chosen = IntStream.range(0, instance.people[task].length)
                .mapToObj(option -> model.bool(option == guide.option()[task]))
                .toArray(Literal[]::new);
        model.cp.addExactlyOne(chosen);
        return chosen;
    }

    private void keepApart(int task, int other) {
        for (int option = 0; option < instance.people[task].length; option++) {
            int same = instance.optionOf(other, instance.people[task][option]);
            if (same != Instance.NONE) {
                model.cp.addImplication(
                        tasks.get(task).chosen[option],
                        tasks.get(other).chosen[same].not());
            }
        }
    }

    private void addResources() {
        Map<Integer, List<IntervalVar>> byPerson = new TreeMap<>();
        Map<Integer, List<IntervalVar>> byPool = new TreeMap<>();
        for (int task = 0; task < instance.taskCount; task++) {
            for (int option = 0; option < instance.people[task].length; option++) {
                if (instance.work[task][option] > 0) {
                    byPerson.computeIfAbsent(instance.people[task][option], person -> new ArrayList<>())
                            .add(tasks.get(task).interval(option));
                }
            }
            if (instance.pool[task] != Instance.NONE) {
                byPool.computeIfAbsent(instance.pool[task], pool -> new ArrayList<>())
                        .add(tasks.get(task).interval());
            }
        }
        byPerson.forEach((person, held) -> {
            if (instance.capacity[person] == 1) {
                model.cp.addNoOverlap(held);
            } else {
                share(instance.capacity[person], held);
            }
        });
        // A pool's task may be empty, which a cumulative constraint ignores and a no-overlap constraint does not.
        byPool.forEach((pool, held) -> share(instance.poolSize[pool], held));
    }

    private void share(int capacity, List<IntervalVar> held) {
        CumulativeConstraint cumulative = model.cp.addCumulative(capacity);
        held.forEach(interval -> cumulative.addDemand(interval, 1));
    }

    private void addDates(int task) {
        TaskVariables own = tasks.get(task);
        int hintedStart = guide.start()[task];
        for (Arc arc : instance.predecessors[task]) {
            LinearExpr wait = LinearExpr.newBuilder()
                    .add(own.start)
                    .addTerm(tasks.get(arc.task()).end, -1)
                    .build();
            model.cp.addGreaterOrEqual(wait, arc.minLag());
            if (arc.hasMaxLag()) {
                limit(wait, arc.maxLag(), hintedStart - guide.end(instance, arc.task()));
            }
        }
        if (instance.pinnedStart[task] || instance.startBy[task] < WorkingTime.NEVER) {
            LinearExprBuilder delay = LinearExpr.newBuilder().add(own.start);
            for (int option = 0; option < own.chosen.length; option++) {
                delay.addTerm(own.chosen[option], -instance.latestStart(task, option));
            }
            limit(delay, 0, hintedStart - instance.latestStart(task, guide.option()[task]));
        }
    }

    /** Without an allowance the windows keep the deadlines; with one, a missed deadline counts as excess. */
    private void addExcess() {
        for (int project = 0; project < instance.projectCount; project++) {
            if (instance.deadline[project] < WorkingTime.NEVER) {
                Costs.End end = costs.endOf(project);
                limit(end.value(), instance.deadline[project], end.hint());
            }
        }
        LinearArgument total = model.integer(0, goal.allowance(), hintedExcess);
        model.cp.addEquality(total, excess);
        if (goal.leastExcess()) {
            costs.add(1, total, goal.allowance());
        }
    }

    private void limit(LinearArgument value, long limit, long hintedValue) {
        if (goal.allowance() == 0) {
            model.cp.addLessOrEqual(value, limit);
        } else {
            excess.add(model.overshoot(value, limit, limit + goal.allowance(), hintedValue));
            hintedExcess += Math.max(0, hintedValue - limit);
        }
    }
}
