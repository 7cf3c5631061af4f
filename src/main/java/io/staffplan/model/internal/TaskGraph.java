package io.staffplan.model.internal;

import io.staffplan.model.Link;
import io.staffplan.model.Project;
import io.staffplan.model.Task;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The precedence graph of one project, over the positions of its tasks. Links to unknown tasks are left out. */
public final class TaskGraph {
    private final List<Task> tasks;
    private final Map<String, Integer> positions = new HashMap<>();
    private final int[][] predecessors;
    private final int[] order;

    private TaskGraph(List<Task> tasks) {
        this.tasks = tasks;
        for (int task = 0; task < tasks.size(); task++) {
            positions.putIfAbsent(tasks.get(task).id(), task);
        }
        predecessors = tasks.stream().map(this::knownPredecessors).toArray(int[][]::new);
        order = sorted();
    }

    public static TaskGraph of(Project project) {
        return new TaskGraph(project.tasks());
    }

    /** The position of a task in its project, or -1. */
    public int positionOf(String id) {
        return positions.getOrDefault(id, -1);
    }

    /** Every task after its predecessors, and otherwise in the order given. Tasks on or behind a cycle are missing. */
    public List<Task> inOrder() {
        return Arrays.stream(order).mapToObj(tasks::get).toList();
    }

    /** Cycles that share no task, each as ids in the order of work, with the first repeated at the end. */
    List<List<String>> cycles() {
        boolean[] sorted = new boolean[tasks.size()];
        Arrays.stream(order).forEach(task -> sorted[task] = true);
        boolean[] visited = sorted.clone();
        List<List<String>> cycles = new ArrayList<>();
        for (int first = 0; first < tasks.size(); first++) {
            List<String> walk = new ArrayList<>();
            int task = first;
            while (!visited[task]) {
                visited[task] = true;
                walk.add(tasks.get(task).id());
                // An unsorted task always has an unsorted predecessor.
                task = Arrays.stream(predecessors[task])
                        .filter(before -> !sorted[before])
                        .findFirst()
                        .orElseThrow();
            }
            int closes = walk.indexOf(tasks.get(task).id());
            if (closes >= 0) {
                walk.add(tasks.get(task).id());
                List<String> cycle = new ArrayList<>(walk.subList(closes, walk.size()));
                Collections.reverse(cycle);
                cycles.add(cycle);
            }
        }
        return cycles;
    }

    private int[] knownPredecessors(Task task) {
        int[] known = new int[task.after().size()];
        int count = 0;
        for (Link link : task.after()) {
            known[count] = positionOf(link.task());
            count += known[count] < 0 ? 0 : 1;
        }
        return Arrays.copyOf(known, count);
    }

    private int[] sorted() {
        int[] waiting = new int[tasks.size()];
        List<List<Integer>> successors = Stream.<List<Integer>>generate(ArrayList::new)
                .limit(tasks.size())
                .toList();
        PriorityQueue<Integer> ready = new PriorityQueue<>();
        for (int task = 0; task < tasks.size(); task++) {
            waiting[task] = predecessors[task].length;
            for (int before : predecessors[task]) {
                successors.get(before).add(task);
            }
            if (waiting[task] == 0) {
                ready.add(task);
            }
        }
        IntStream.Builder result = IntStream.builder();
        while (!ready.isEmpty()) {
            int task = ready.remove();
            result.add(task);
            for (int next : successors.get(task)) {
                if (--waiting[next] == 0) {
                    ready.add(next);
                }
            }
        }
        return result.build().toArray();
    }
}
