package io.staffplan.solve.internal.shop;

import io.staffplan.solve.internal.Dice;
import io.staffplan.solve.internal.Schedule;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A few good schedules that differ from each other, shared by all threads. */
final class Population {
    /** The distance kept at first, as a share of that between unrelated schedules. */
    private static final double APART = 0.3;

    private static final int SMALLEST = 3;
    private static final int LARGEST = 30;
    private static final double SIZE_FACTOR = 0.6;

    private final Shop shop;

    private final List<Candidate> members = new ArrayList<>();
    private int size = SMALLEST;
    private int born;
    private double firstSpread;

    Population(Shop shop) {
        this.shop = shop;
    }

    /** Two different members; empty while the population is still filling up. */
    synchronized List<Candidate> parents(Dice dice) {
        if (members.size() < size) {
            return List.of();
        }
        int one = dice.below(size);
        return List.of(members.get(one), members.get((one + 1 + dice.below(size - 1)) % size));
    }

    /**
     * Adds a schedule and drops one: the worse of the closest pair if those are too close, and else the worst. What is too
     * close shrinks to nothing as the time runs out (Constantino and Segura, 2022), so that the population converges just then.
     */
    synchronized void add(Candidate newcomer, double progress) {
        members.add(newcomer);
        if (++born <= size) {
            // As many members as generations: the size grows with the root of the children that there will be time for.
            double children = born / Math.max(progress, 1e-6);
            size = Math.max(size, (int) Math.min(LARGEST, SIZE_FACTOR * Math.sqrt(children)));
            return;
        }
        members.sort(Comparator.comparingInt(Candidate::makespan));
        int dropped = size;
        double closest = Double.POSITIVE_INFINITY;
        double sum = 0;
        for (int worse = 1; worse <= size; worse++) {
            for (int better = 0; better < worse; better++) {
                double distance = distance(
                        members.get(better).schedule(), members.get(worse).schedule());
                sum += distance;
                if (distance < closest) {
                    closest = distance;
                    dropped = worse;
                }
            }
        }
        if (firstSpread == 0) {
            firstSpread = 2 * sum / (size * (size + 1));
        }
        members.remove(closest <= APART * firstSpread * (1 - progress) ? dropped : size);
    }

    private double distance(Schedule one, Schedule other) {
        long sum = 0;
        for (int task = 0; task < shop.none; task++) {
            sum += Math.abs(one.start()[task] - other.start()[task])
                    + (one.option()[task] == other.option()[task] ? 0 : shop.durations[task][one.option()[task]]);
        }
        return (double) sum;
    }
}
