package io.staffplan.solve.internal.dispatch;

import io.staffplan.model.internal.WorkingTime;
import io.staffplan.solve.internal.Arc;
import io.staffplan.solve.internal.Instance;
import io.staffplan.solve.internal.Schedule;
import io.staffplan.solve.internal.Search;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Builds an active schedule (Wagener and Chevalaz 2023, Algorithm 1): of the ready tasks, the one that can end first
 * names a person, and a rule picks among those that could start there before that end. Where several people can do a
 * task, it queues for the one who would end it first; under the objective cost, for the cheapest.
 */
public final class GifflerThompson {
    private final Instance instance;
    private final Rule rule;
    private final SplittableRandom random;
    private final Frontier frontier;
    private final CrewChoices crews;
    private final int[] predecessorsLeft;
    private final long[] totalWork;
    private final long[] workLeft;
    private final List<Candidate> ready = new ArrayList<>();

    /** A ready task at its best place. Its end is {@link WorkingTime#NEVER} if nobody has the time left. */
    private record Candidate(int task, int readyAt, int option, int person, int start, int end) {}

    private GifflerThompson(Instance instance, Rule rule, SplittableRandom random) {
        this.instance = instance;
        this.rule = rule;
        this.random = random;
        frontier = new Frontier(instance);
        crews = new CrewChoices(instance);
        predecessorsLeft =
                Stream.of(instance.predecessors).mapToInt(arcs -> arcs.length).toArray();
        totalWork = new long[instance.projectCount];
        for (int task = 0; task < instance.taskCount; task++) {
            totalWork[instance.project[task]] += leastWork(task);
        }
        workLeft = totalWork.clone();
    }

    /**
     * Empty if somebody's working time ran out. Once the time is up, the remaining tasks are placed without the rule, so
     * that there is a schedule all the same.
     */
    public static Optional<Schedule> schedule(Instance instance, Rule rule, Search search) {
        return new GifflerThompson(instance, rule, search.random(0)).build(search);
    }

    private Optional<Schedule> build(Search search) {
        IntStream.range(0, instance.taskCount)
                .filter(task -> predecessorsLeft[task] == 0)
                .forEach(task -> ready.add(candidate(task)));
        while (!ready.isEmpty()) {
            // A pass is not an iteration, so no limit on iterations cuts it short.
            boolean hurried = search.shouldStop(-1);
            Candidate next = hurried ? candidate(ready.remove(ready.size() - 1).task()) : ready.remove(pick());
            if (next.end() >= WorkingTime.NEVER) {
                return Optional.empty();
            }
            place(next);
            if (!hurried) {
                ready.replaceAll(other -> competes(next, other) ? candidate(other.task()) : other);
            }
            for (Arc arc : instance.successors[next.task()]) {
                if (--predecessorsLeft[arc.task()] == 0) {
                    ready.add(candidate(arc.task()));
                }
            }
        }
        return Optional.of(frontier.schedule());
    }

    /** The position in {@link #ready} of the task that the rule takes from the conflict set. */
    private int pick() {
        Candidate first = Collections.min(ready, Comparator.comparingInt(Candidate::end));
        int picked = 0;
        long least = Long.MAX_VALUE;
        for (int at = 0; at < ready.size(); at++) {
            Candidate each = ready.get(at);
            if (each.task() == first.task() || (each.person() == first.person() && each.start() < first.end())) {
                long rank = rank(each);
                if (rank < least) {
                    least = rank;
                    picked = at;
                }
            }
        }
        return picked;
    }

    private long rank(Candidate candidate) {
        int project = instance.project[candidate.task()];
        return switch (rule) {
            case RANDOM -> random.nextInt();
            case FCFS -> candidate.readyAt();
            case SPT -> totalWork[project];
            case SPT_OP -> instance.work[candidate.task()][candidate.option()];
            case LPT -> -totalWork[project];
            case LWKR -> workLeft[project];
            case MWKR -> -workLeft[project];
            case EDD -> Math.min(instance.due[project], instance.deadline[project]);
        };
    }

    private void place(Candidate next) {
        frontier.place(next.task(), next.option(), next.start());
        crews.choose(next.task(), next.person());
        workLeft[instance.project[next.task()]] -= leastWork(next.task());
    }

    /** Whether placing one task may have changed the best place of another. */
    private boolean competes(Candidate placed, Candidate other) {
        int pool = instance.pool[placed.task()];
        return placed.person() == other.person()
                || (pool != Instance.NONE && pool == instance.pool[other.task()])
                || (instance.project[placed.task()] == instance.project[other.task()]
                        && instance.crews.isBound(placed.task()));
    }

    private Candidate candidate(int task) {
        int readyAt = frontier.readyAt(task);
        Candidate best = new Candidate(task, readyAt, 0, Instance.NONE, WorkingTime.NEVER, WorkingTime.NEVER);
        double leastCost = Double.POSITIVE_INFINITY;
        for (int option = 0; option < instance.people[task].length; option++) {
            int person = instance.people[task][option];
            double cost = instance.optionCost(task, option);
            if (cost <= leastCost && crews.allows(task, person)) {
                int start = frontier.earliestStart(task, option, readyAt);
                int end = instance.endOf(task, option, start);
                if (end < (cost < leastCost ? WorkingTime.NEVER : best.end())) {
                    best = new Candidate(task, readyAt, option, person, start, end);
                    leastCost = cost;
                }
            }
        }
        return best;
    }

    private int leastWork(int task) {
        return IntStream.of(instance.work[task]).min().orElseThrow();
    }
}
