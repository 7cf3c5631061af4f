package io.staffplan.solve.internal.bound;

import io.staffplan.solve.internal.Crews;
import io.staffplan.solve.internal.Instance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The least cost if time did not matter: the cheapest person for each crew, with rivals kept apart by a small branch and
 * bound. Without hard dates, this choice is the optimum.
 */
public final class CheapestPeople {
    private static final int MOST_STEPS = 20_000;
    private static final int LARGEST_COMPONENT = 500;

    private final Instance in;
    private final Crews crews;
    private final int[] chosen;
    private final int[] trial;
    private double cost;

    // The group of rivals being solved, each crew's options from the cheapest, and the least cost from each crew on.
    private List<Integer> component = List.of();
    private int[][] options = new int[0][];
    private double[] leastFrom = new double[0];
    private double best;
    private int steps;

    public CheapestPeople(Instance in) {
        this.in = in;
        crews = in.crews;
        chosen = crews.witness().clone();
        trial = new int[crews.count()];
        Arrays.fill(trial, Instance.NONE);
        boolean[] seen = new boolean[crews.count()];
        for (int crew = 0; crew < crews.count(); crew++) {
            if (!seen[crew]) {
                solve(componentOf(crew, seen));
            }
        }
    }

    /** A lower bound on the cost of any plan. */
    public double cost() {
        return cost;
    }

    /** The person for each task. */
    public int[] people() {
        return Arrays.stream(crews.of()).map(crew -> chosen[crew]).toArray();
    }

    private List<Integer> componentOf(int first, boolean[] seen) {
        List<Integer> reached = new ArrayList<>(List.of(first));
        seen[first] = true;
        for (int next = 0; next < reached.size(); next++) {
            for (int rival : crews.rivals()[reached.get(next)]) {
                if (!seen[rival]) {
                    seen[rival] = true;
                    reached.add(rival);
                }
            }
        }
        return reached;
    }

    private void solve(List<Integer> rivals) {
        component = rivals;
        options = rivals.stream().map(this::cheapestOptions).toArray(int[][]::new);
        leastFrom = new double[rivals.size() + 1];
        for (int at = rivals.size() - 1; at >= 0; at--) {
            leastFrom[at] = leastFrom[at + 1] + costOf(rivals.get(at), options[at][0]);
        }
        best = Double.POSITIVE_INFINITY;
        steps = rivals.size() > LARGEST_COMPONENT ? MOST_STEPS : 0;
        extend(0, 0);
        cost += steps < MOST_STEPS ? best : leastFrom[0];
    }

    /** A crew never needs more choices than it has rivals, plus one. */
    private int[] cheapestOptions(int crew) {
        int count = in.people[crews.tasks()[crew][0]].length;
        double[] costs = IntStream.range(0, count)
                .mapToDouble(option -> costOf(crew, option))
                .toArray();
        int[] cheapest = new int[Math.min(count, crews.rivals()[crew].length + 1)];
        for (int rank = 0; rank < cheapest.length; rank++) {
            for (int option = 0; option < count; option++) {
                cheapest[rank] = costs[option] < costs[cheapest[rank]] ? option : cheapest[rank];
            }
            costs[cheapest[rank]] = Double.POSITIVE_INFINITY;
        }
        return cheapest;
    }

    private void extend(int at, double spent) {
        if (spent + leastFrom[at] >= best || ++steps >= MOST_STEPS) {
            return;
        }
        if (at == component.size()) {
            best = spent;
            component.forEach(crew -> chosen[crew] = trial[crew]);
            return;
        }
        int crew = component.get(at);
        for (int option : options[at]) {
            int person = in.people[crews.tasks()[crew][0]][option];
            if (Arrays.stream(crews.rivals()[crew]).noneMatch(rival -> trial[rival] == person)) {
                trial[crew] = person;
                extend(at + 1, spent + costOf(crew, option));
                trial[crew] = Instance.NONE;
            }
        }
    }

    private double costOf(int crew, int option) {
        double sum = 0;
        for (int task : crews.tasks()[crew]) {
            sum += in.optionCost(task, option);
        }
        return sum;
    }
}
