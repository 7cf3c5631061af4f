package io.staffplan.solve.internal;

import io.staffplan.model.Assignment;
import io.staffplan.model.ParkedTask;
import io.staffplan.model.Progress;
import io.staffplan.model.TaskKey;
import io.staffplan.model.internal.WorkingTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * For each task of an instance, its option and the minute at which it starts. Pool members are interchangeable, so a
 * schedule only has to keep each pool within its size; they are numbered when it becomes rows.
 */
public record Schedule(int[] option, int[] start) {
    public Schedule copy() {
        return new Schedule(option.clone(), start.clone());
    }

    public int end(Instance instance, int task) {
        return instance.endOf(task, option[task], start[task]);
    }

    /** All tasks by start, then end, then number, which puts each after its predecessors. */
    public int[] tasksByStart(Instance instance) {
        long[] keys = new long[start.length];
        for (int task = 0; task < keys.length; task++) {
            keys[task] = (long) start[task] << 32 | (instance.work[task][option[task]] == 0 ? 0 : 1L << 31) | task;
        }
        Arrays.sort(keys);
        return Arrays.stream(keys)
                .mapToInt(key -> (int) key & Integer.MAX_VALUE)
                .toArray();
    }

    /** The rows of a plan, in the order of the tasks' numbers and without buffers. */
    public List<Assignment> rows(Instance instance) {
        int[] operators = operators(instance);
        List<Assignment> rows = new ArrayList<>(start.length);
        for (int task = 0; task < start.length; task++) {
            if (end(instance, task) >= WorkingTime.NEVER) {
                continue;
            }
            Progress progress = instance.tasks[task].progress();
            boolean goesOn = progress != null && start[task] <= instance.latestStart(task, option[task]);
            rows.add(new Assignment(
                    instance.keys[task],
                    instance.problem
                            .roster()
                            .staff()
                            .get(instance.people[task][option[task]])
                            .id(),
                    instance.pool[task] == Instance.NONE ? null : operators[task],
                    progress != null && goesOn ? progress.startedAt() : instance.timeline.instant(start[task]),
                    instance.timeline.instant(end(instance, task)),
                    0));
        }
        return rows;
    }

    /** The tasks that {@link #rows} leaves out: those that nobody can do, and those that nobody has time left for. */
    public List<ParkedTask> parked(Instance instance) {
        List<ParkedTask> parked = new ArrayList<>(instance.parked);
        TaskKey[] causes = new TaskKey[start.length];
        for (int task = 0; task < start.length; task++) {
            if (end(instance, task) >= WorkingTime.NEVER) {
                causes[task] = Stream.of(instance.predecessors[task])
                        .map(arc -> causes[arc.task()])
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse(instance.keys[task]);
                parked.add(new ParkedTask(
                        instance.keys[task],
                        causes[task],
                        "Nobody who can do " + causes[task].task()
                                + " has enough working time left once it is its turn.",
                        "Give somebody else the skill, or move a leaving date."));
            }
        }
        return parked;
    }

    /** Gives each task the member who has been free the longest, which is exact for intervals. */
    private int[] operators(Instance instance) {
        int[] operators = new int[start.length];
        int[][] freeFrom = Arrays.stream(instance.poolSize).mapToObj(int[]::new).toArray(int[][]::new);
        for (int task : freeFrom.length == 0 ? new int[0] : tasksByStart(instance)) {
            if (instance.pool[task] != Instance.NONE && instance.work[task][option[task]] > 0) {
                int[] members = freeFrom[instance.pool[task]];
                for (int member = 1; member < members.length; member++) {
                    operators[task] = members[member] < members[operators[task]] ? member : operators[task];
                }
                members[operators[task]] = end(instance, task);
            }
        }
        return operators;
    }
}
