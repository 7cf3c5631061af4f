package io.staffplan.solve.internal.cpsat;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.IntervalVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import com.google.ortools.util.Domain;
import io.staffplan.model.internal.WorkingTime;
import io.staffplan.solve.internal.Instance;
import io.staffplan.solve.internal.Schedule;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * One task in the model. With one person and no calendar it is a single variable. A calendar adds a Boolean for each
 * elapsed length that the work can have, which confines the start to the minutes that give that length.
 */
final class TaskVariables {
    final IntVar start;
    final LinearArgument end;
    /** For each option, whether it is chosen. */
    final Literal[] chosen;

    private final HintedModel model;
    private final Instance instance;
    private final int task;
    private final LinearArgument length;
    private final int hintedOption;
    private final int hintedLength;

    /** Options that are alike in this take equally long from each start. */
    private record Pace(WorkingTime hours, int work) {}

    TaskVariables(HintedModel model, Instance instance, Windows windows, Schedule guide, int task, Literal[] chosen) {
        this.model = model;
        this.instance = instance;
        this.task = task;
        this.chosen = chosen;
        hintedOption = guide.option()[task];
        hintedLength = guide.end(instance, task) - guide.start()[task];
        start = model.integer(windows.earliestStart(task), windows.latestStart(task), guide.start()[task]);
        int[] work = instance.work[task];
        int least = IntStream.of(work).min().orElseThrow();
        int most = IntStream.of(work).max().orElseThrow();
        boolean rigid = IntStream.range(0, work.length).allMatch(this::isRigid);
        if (rigid && least == most) {
            length = LinearExpr.constant(least);
            end = LinearExpr.affine(start, 1, least);
            return;
        }
        int longest = rigid ? most : windows.latestEnd(task) - windows.earliestStart(task);
        length = model.integer(least, longest, hintedLength);
        end = model.integer(windows.earliestEnd(task), windows.latestEnd(task), guide.end(instance, task));
        model.cp.newIntervalVar(start, length, end, "");
        model.cp.addEquality(LinearExpr.sum(new LinearArgument[] {start, length}), end);
        linkLengths(windows);
    }

    IntervalVar interval() {
        return model.cp.newIntervalVar(start, length, end, "");
    }

    /** What the task holds of one person. */
    IntervalVar interval(int option) {
        if (chosen.length == 1) {
            return interval();
        }
        return isRigid(option)
                ? model.cp.newOptionalFixedSizeIntervalVar(start, instance.work[task][option], chosen[option], "")
                : model.cp.newOptionalIntervalVar(start, length, end, chosen[option], "");
    }

    private boolean isRigid(int option) {
        return instance.work[task][option] == 0 || instance.hours[instance.people[task][option]].isRoundTheClock();
    }

    private void linkLengths(Windows windows) {
        Map<Pace, List<Integer>> alike = new LinkedHashMap<>();
        for (int option = 0; option < chosen.length; option++) {
            int work = instance.work[task][option];
            if (isRigid(option)) {
                model.cp.addEquality(length, work).onlyEnforceIf(chosen[option]);
            } else {
                alike.computeIfAbsent(
                                new Pace(instance.hours[instance.people[task][option]], work),
                                pace -> new ArrayList<>())
                        .add(option);
            }
        }
        alike.forEach((pace, options) -> linkCalendar(pace, options, windows));
    }

    private void linkCalendar(Pace pace, List<Integer> options, Windows windows) {
        int endBy = Math.min(windows.horizon(), windows.latestEnd(task));
        Stretches stretches = Stretches.of(pace.hours(), pace.work(), windows.earliestStart(task), endBy);
        LinearExprBuilder ways = LinearExpr.newBuilder();
        stretches.startsByLength().forEach((elapsed, starts) -> {
            BoolVar way = model.bool(elapsed == hintedLength && options.contains(hintedOption));
            model.cp.addEquality(length, elapsed).onlyEnforceIf(way);
            model.cp
                    .addLinearExpressionInDomain(start, Domain.fromFlatIntervals(starts))
                    .onlyEnforceIf(way);
            ways.add(way);
        });
        if (windows.isOpen() && stretches.nextStart() < WorkingTime.NEVER) {
            BoolVar beyond = model.bool(false);
            model.cp
                    .addGreaterOrEqual(start, Math.min(endBy, stretches.nextStart()))
                    .onlyEnforceIf(beyond);
            model.cp.addGreaterThan(end, endBy).onlyEnforceIf(beyond);
            model.cp.addGreaterOrEqual(length, pace.work()).onlyEnforceIf(beyond);
            ways.add(beyond);
        }
        options.forEach(option -> ways.addTerm(chosen[option], -1));
        model.cp.addEquality(ways, 0);
    }
}
