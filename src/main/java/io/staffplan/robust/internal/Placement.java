package io.staffplan.robust.internal;

import io.staffplan.model.Assignment;
import io.staffplan.model.Plan;
import io.staffplan.model.PlanCheck;
import io.staffplan.model.PlanStatus;
import io.staffplan.model.Progress;
import io.staffplan.model.TaskKey;
import io.staffplan.model.internal.WorkingTime;
import io.staffplan.solve.internal.Instance;
import io.staffplan.solve.internal.Schedule;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Who does each task of an instance, and when.
 *
 * @param person {@link Instance#NONE} for a task without a row, or whose person has left the roster
 * @param member the member of the task's pool, or {@link Instance#NONE}
 * @param start for work in progress, the minute at which it goes on
 */
public record Placement(Instance instance, int[] person, int[] member, int[] start, int[] end) {

    /** Lays a plan's rows over an instance, which may be of a later moment than the plan. */
    public static Placement of(Instance instance, Plan plan) {
        Map<TaskKey, Assignment> rows = plan.byTask();
        return of(instance, task -> rows.get(instance.keys[task]));
    }

    public static Placement of(Instance instance, IntFunction<@Nullable Assignment> rowOfTask) {
        Map<String, Integer> positions = new HashMap<>();
        instance.problem.roster().staff().forEach(person -> positions.put(person.id(), positions.size()));
        int count = instance.taskCount;
        Placement placement = new Placement(instance, new int[count], new int[count], new int[count], new int[count]);
        for (int task = 0; task < count; task++) {
            Assignment row = rowOfTask.apply(task);
            placement.person[task] =
                    row == null ? Instance.NONE : positions.getOrDefault(row.assignee(), Instance.NONE);
            if (row != null && placement.person[task] != Instance.NONE) {
                placement.read(task, row);
            }
        }
        return placement;
    }

    /** Whether every task is with somebody who can do it. */
    public boolean isComplete() {
        return !instance.anyTask(task -> instance.optionOf(task, person[task]) == Instance.NONE);
    }

    public WorkingTime hours(int task) {
        return instance.hours[person[task]];
    }

    public int work(int task) {
        return instance.tasks[task].minutesFor(instance.problem.roster().staff().get(person[task]));
    }

    public int projectEnd(int project) {
        int last = Integer.MIN_VALUE;
        for (int task = instance.firstTask[project]; task < instance.firstTask[project + 1]; task++) {
            last = Math.max(last, end[task] + instance.waitAfter[task]);
        }
        return last;
    }

    public int planEnd() {
        return IntStream.range(0, instance.projectCount)
                .map(this::projectEnd)
                .max()
                .orElse(0);
    }

    /** All tasks by start, each after its predecessors. */
    public int[] tasksByStart() {
        return schedule().tasksByStart(instance);
    }

    private Schedule schedule() {
        return new Schedule(
                IntStream.range(0, person.length)
                        .map(task -> Math.max(0, instance.optionOf(task, person[task])))
                        .toArray(),
                start);
    }

    /** The checked plan of a complete placement. */
    public Plan plan() {
        List<Assignment> rows = schedule().rows(instance);
        for (int task = 0; task < member.length; task++) {
            Assignment row = rows.get(task);
            if (member[task] != Instance.NONE) {
                rows.set(task, new Assignment(row.key(), row.assignee(), member[task], row.start(), row.end(), 0));
            }
        }
        return PlanCheck.planOf(instance.problem, rows, instance.parked);
    }

    /** The checked plan, with what the solver knew of the plan that it was made from. */
    public Plan replacing(Plan solved) {
        Plan plan = plan().withSolveMillis(solved.solveMillis());
        boolean stillOptimal = solved.status() == PlanStatus.OPTIMAL && plan.objective() <= solved.objective();
        return plan.withStatus(
                stillOptimal ? PlanStatus.OPTIMAL : PlanStatus.FEASIBLE,
                Math.min(solved.lowerBound(), plan.objective()));
    }

    private void read(int task, Assignment row) {
        Progress progress = instance.tasks[task].progress();
        boolean goesOn = progress != null && row.start().equals(progress.startedAt());
        member[task] = instance.pool[task] == Instance.NONE
                ? Instance.NONE
                : Objects.requireNonNullElse(row.operator(), Instance.NONE);
        start[task] = goesOn ? hours(task).startOf(0, work(task)) : instance.timeline.floor(row.start());
        end[task] = instance.timeline.floor(row.end());
    }
}
