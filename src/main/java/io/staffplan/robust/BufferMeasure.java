package io.staffplan.robust;

import io.staffplan.model.Assignment;
import io.staffplan.model.Plan;
import io.staffplan.model.TaskKey;
import io.staffplan.robust.internal.Placement;
import io.staffplan.solve.internal.Arc;
import io.staffplan.solve.internal.Instance;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Finds how far each task can overrun before it meets a successor, its holder's next task, or the end. */
final class BufferMeasure {
    private record Member(int pool, int number) {}

    private final Placement placement;
    private final Instance instance;
    private final int[] limit;

    private BufferMeasure(Placement placement) {
        this.placement = placement;
        instance = placement.instance();
        limit = new int[instance.taskCount];
    }

    static Plan apply(Instance instance, Plan plan, BufferOptions options) {
        int[] buffers = buffers(Placement.of(instance, plan), options.isLive());
        Map<TaskKey, Integer> byKey = new HashMap<>();
        for (int task = 0; task < buffers.length; task++) {
            byKey.put(instance.keys[task], buffers[task]);
        }
        List<Assignment> rows = plan.tasks().stream()
                .map(row -> row.withBuffer(byKey.getOrDefault(row.key(), 0)))
                .toList();
        return plan.withBuffers(rows, robustness(rows, options.maxDelayFor(instance.problem)));
    }

    static double robustness(Collection<Assignment> rows, int maxDelay) {
        return rows.stream()
                        .mapToInt(row -> Math.min(row.buffer(), maxDelay))
                        .average()
                        .orElse(0)
                / maxDelay;
    }

    /** Each task's buffer, in its person's working minutes. */
    static int[] buffers(Placement placement, boolean endAtDates) {
        BufferMeasure measure = new BufferMeasure(placement);
        measure.limitByProjects(endAtDates);
        measure.limitByHolders();
        return IntStream.range(0, measure.limit.length)
                .map(task ->
                        Math.max(0, placement.hours(task).workBetween(placement.end()[task], measure.limit[task])))
                .toArray();
    }

    private void limitByProjects(boolean endAtDates) {
        int planEnd = placement.planEnd();
        for (int project = 0; project < instance.projectCount; project++) {
            int date = Math.min(instance.due[project], instance.deadline[project]);
            int endBy = endAtDates ? Math.min(planEnd, Math.max(date, placement.projectEnd(project))) : planEnd;
            for (int task = instance.firstTask[project]; task < instance.firstTask[project + 1]; task++) {
                limit[task] = endBy - instance.waitAfter[task];
                for (Arc arc : instance.successors[task]) {
                    limit[task] = Math.min(limit[task], placement.start()[arc.task()] - arc.minLag());
                }
            }
        }
    }

    private void limitByHolders() {
        Map<Integer, List<Integer>> byPerson = new HashMap<>();
        Map<Member, List<Integer>> byMember = new HashMap<>();
        for (int task : placement.tasksByStart()) {
            byPerson.computeIfAbsent(placement.person()[task], person -> new ArrayList<>())
                    .add(task);
            if (instance.pool[task] != Instance.NONE) {
                byMember.computeIfAbsent(
                                new Member(instance.pool[task], placement.member()[task]), member -> new ArrayList<>())
                        .add(task);
            }
        }
        byMember.values().forEach(this::limitByNext);
        byPerson.forEach((person, tasks) -> {
            if (instance.capacity[person] == 1) {
                limitByNext(tasks);
            } else {
                limitByFullTeam(tasks, instance.capacity[person]);
            }
        });
    }

    private void limitByNext(List<Integer> tasks) {
        for (int at = 1; at < tasks.size(); at++) {
            int task = tasks.get(at - 1);
            limit[task] = Math.min(limit[task], placement.start()[tasks.get(at)]);
        }
    }

    /** A team's task can run on until other tasks fill the team, which happens only as one of them starts. */
    private void limitByFullTeam(List<Integer> tasks, int capacity) {
        TreeSet<Integer> fullFrom = new TreeSet<>();
        PriorityQueue<Integer> ends = new PriorityQueue<>();
        for (int task : tasks) {
            int start = placement.start()[task];
            ends.add(placement.end()[task]);
            while (!ends.isEmpty() && ends.element() <= start) {
                ends.remove();
            }
            if (ends.size() >= capacity) {
                fullFrom.add(start);
            }
        }
        for (int task : tasks) {
            Integer full = fullFrom.ceiling(placement.end()[task]);
            limit[task] = full == null ? limit[task] : Math.min(limit[task], full);
        }
    }
}
