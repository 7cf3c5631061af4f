package io.staffplan.planning.internal.advice;

import io.staffplan.model.Person;
import io.staffplan.model.Plan;
import io.staffplan.model.Problem;
import io.staffplan.model.TaskKey;
import io.staffplan.planning.internal.advice.Hold.Cause;
import io.staffplan.robust.internal.Placement;
import io.staffplan.robust.internal.Sequence;
import io.staffplan.solve.internal.Arc;
import io.staffplan.solve.internal.Instance;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A plan that is valid for its problem, read for what holds each task up. Immutable. */
public final class PlanReading {
    final Instance instance;
    final Placement placement;
    private final Sequence sequence;
    private final Map<TaskKey, Integer> numbers = new HashMap<>();

    public PlanReading(Problem problem, Plan plan) {
        instance = new Instance(problem);
        placement = Placement.of(instance, plan);
        sequence = Sequence.of(placement);
        Stream.of(instance.keys).forEach(key -> numbers.put(key, numbers.size()));
    }

    /**
     * Why a task has its person and its time; empty if the plan has no row for it.
     *
     * @param visible the ids of the projects that the answer may name
     */
    public Optional<Why> why(TaskKey key, Predicate<String> visible) {
        return Optional.ofNullable(numbers.get(key)).map(task -> new Reasons(this, task, visible).why());
    }

    /**
     * By project id, the tasks that decide its end, first to last. Each is what the next waits for longest, so a chain
     * runs through other projects where they hold its people.
     */
    public Map<String, List<TaskKey>> criticalChains() {
        Map<String, List<TaskKey>> chains = new LinkedHashMap<>();
        for (int project = 0; project < instance.projectCount; project++) {
            chains.put(
                    idOf(project),
                    chainOf(project).stream().map(task -> instance.keys[task]).toList());
        }
        return chains;
    }

    /** The tasks that lie on any critical chain. It takes linear time, however much the chains overlap. */
    public Set<TaskKey> criticalTasks() {
        Set<TaskKey> critical = new HashSet<>();
        for (int project = 0; project < instance.projectCount; project++) {
            int task = lastTaskOf(project);
            while (task != Instance.NONE && critical.add(instance.keys[task])) {
                task = holdOf(task).task();
            }
        }
        return critical;
    }

    /** By project id, when what could be planned of it ends. */
    Map<String, Instant> ends() {
        return IntStream.range(0, instance.projectCount)
                .boxed()
                .collect(Collectors.toMap(
                        this::idOf, project -> instance.timeline.instant(placement.projectEnd(project))));
    }

    List<Integer> chainOf(String projectId) {
        return IntStream.range(0, instance.projectCount)
                .filter(project -> idOf(project).equals(projectId))
                .mapToObj(this::chainOf)
                .findFirst()
                .orElse(List.of());
    }

    Person personOf(int task) {
        return instance.problem.roster().staff().get(placement.person()[task]);
    }

    Hold holdOf(int task) {
        int start = placement.start()[task];
        if (instance.pinnedStart[task] && start <= sequence.startOf(task, instance.release[task])) {
            return new Hold(
                    instance.tasks[task].progress() == null ? Cause.PIN : Cause.UNDER_WAY, Instance.NONE, start);
        }
        Hold hold = new Hold(
                instance.release[task] > 0 ? Cause.RELEASE : Cause.NOTHING, Instance.NONE, instance.release[task]);
        for (int at = 0; at < sequence.before[task].length; at++) {
            Arc arc = sequence.before[task][at];
            int until = placement.end()[arc.task()] + arc.minLag();
            if (until > hold.until() || (until == hold.until() && hold.task() == Instance.NONE)) {
                boolean samePerson = placement.person()[arc.task()] == placement.person()[task];
                Cause holder = samePerson ? Cause.PERSON : Cause.POOL;
                hold = new Hold(
                        at < instance.predecessors[task].length ? Cause.PREDECESSOR : holder, arc.task(), until);
            }
        }
        return hold;
    }

    private List<Integer> chainOf(int project) {
        List<Integer> chain = new ArrayList<>();
        for (int task = lastTaskOf(project);
                task != Instance.NONE;
                task = holdOf(task).task()) {
            chain.add(task);
        }
        Collections.reverse(chain);
        return chain;
    }

    private int lastTaskOf(int project) {
        int end = placement.projectEnd(project);
        int task = instance.firstTask[project + 1] - 1;
        while (placement.end()[task] + instance.waitAfter[task] < end) {
            task--;
        }
        return task;
    }

    private String idOf(int project) {
        return instance.keys[instance.firstTask[project]].project();
    }
}
