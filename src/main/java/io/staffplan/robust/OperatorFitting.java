package io.staffplan.robust;

import io.staffplan.robust.internal.Placement;
import io.staffplan.robust.internal.Sequence;
import io.staffplan.solve.internal.Arc;
import io.staffplan.solve.internal.Instance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The second of the {@link ThreeSteps}, Algorithm 4. Each of the busiest machines gets an operator of its own. Every
 * other task joins the operator with whom the plan has the most buffers for its length.
 */
final class OperatorFitting {
    /** The tasks in an order that every job, machine and operator follows, with their operators so far and starts. */
    private record State(int[] order, int[] operator, int[] start) {}

    private final Sequence shop;
    private final int operators;
    private State state;

    /** Takes a placement that names no operators, and need not keep to their number. */
    OperatorFitting(Placement solved) {
        shop = Sequence.withoutPools(solved);
        operators = Math.min(shop.instance.personCount, shop.instance.poolSize[shop.instance.pool[0]]);
        int[] tasksOn = new int[shop.instance.personCount];
        Arrays.stream(shop.person).forEach(machine -> tasksOn[machine]++);
        List<Integer> busiest = IntStream.range(0, tasksOn.length)
                .boxed()
                .sorted(Comparator.comparingInt(machine -> -tasksOn[machine]))
                .limit(operators)
                .toList();
        state = new State(
                shop.order, Arrays.stream(shop.person).map(busiest::indexOf).toArray(), solved.start());
    }

    Placement fitted() {
        for (int task : shop.order) {
            if (state.operator[task] == Instance.NONE) {
                State best = state;
                double bestWorth = -1;
                for (int operator = 0; operator < operators; operator++) {
                    State tried = withOperator(task, operator);
                    double worth = buffersForLength(tried);
                    best = worth > bestWorth ? tried : best;
                    bestWorth = Math.max(worth, bestWorth);
                }
                state = best;
            }
        }
        return new Placement(
                shop.instance,
                shop.person,
                state.operator,
                state.start,
                shop.at(state.start).end());
    }

    /** Puts a task into the operator's first gap that holds it, or else just before the next task that waits for it. */
    private State withOperator(int task, int operator) {
        List<Integer> order = Arrays.stream(state.order).boxed().collect(Collectors.toCollection(ArrayList::new));
        int at = order.indexOf(task);
        order.remove(at);
        int free = state.start[task];
        for (int earlier : order.subList(0, at)) {
            free = state.operator[earlier] == operator ? Math.max(free, endOf(state, earlier)) : free;
        }
        for (; at < order.size() && !waitsFor(order.get(at), task); at++) {
            int other = order.get(at);
            if (state.operator[other] == operator) {
                if (free + shop.work[task] <= state.start[other]) {
                    break;
                }
                free = Math.max(free, endOf(state, other));
            }
        }
        order.add(at, task);
        State next = new State(
                order.stream().mapToInt(Integer::intValue).toArray(), state.operator.clone(), state.start.clone());
        next.operator[task] = operator;
        delay(next);
        return next;
    }

    private boolean waitsFor(int other, int task) {
        return Stream.of(shop.after[task]).anyMatch(arc -> arc.task() == other);
    }

    private void delay(State next) {
        int[] freeFrom = new int[operators];
        for (int task : next.order) {
            for (Arc arc : shop.before[task]) {
                next.start[task] = Math.max(next.start[task], endOf(next, arc.task()));
            }
            int operator = next.operator[task];
            if (operator != Instance.NONE) {
                next.start[task] = Math.max(next.start[task], freeFrom[operator]);
                freeFrom[operator] = endOf(next, task);
            }
        }
    }

    private double buffersForLength(State tried) {
        int length =
                Arrays.stream(tried.order).map(task -> endOf(tried, task)).max().orElseThrow();
        int[] busyFrom = new int[operators];
        Arrays.fill(busyFrom, length);
        int buffers = 0;
        for (int at = shop.count - 1; at >= 0; at--) {
            int task = tried.order[at];
            int limit = length;
            for (Arc arc : shop.after[task]) {
                limit = Math.min(limit, tried.start[arc.task()]);
            }
            if (tried.operator[task] != Instance.NONE) {
                limit = Math.min(limit, busyFrom[tried.operator[task]]);
                busyFrom[tried.operator[task]] = tried.start[task];
            }
            buffers += limit > endOf(tried, task) ? 1 : 0;
        }
        return buffers / Math.max(1.0, length);
    }

    private int endOf(State of, int task) {
        return of.start[task] + shop.work[task];
    }
}
