package io.staffplan.solve.internal.propagation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;

/** The disjuncts that keep one person's tasks apart. */
public final class Conflicts {
    private static final Comparator<Disjunct> BY_VARIABLES_AND_START = Comparator.<Disjunct>comparingInt(
                    disjunct -> disjunct.first().from())
            .thenComparingInt(disjunct -> disjunct.first().to())
            .thenComparingInt(disjunct -> -disjunct.second().gap());

    private Conflicts() {}

    /** One for each pair of tasks whose order is open. */
    public static List<Disjunct> all(Shop shop) {
        return touching(shop, task -> true);
    }

    /** One for each pair whose order is open, and of which at least one task passes the test. */
    public static List<Disjunct> touching(Shop shop, IntPredicate test) {
        List<Disjunct> disjuncts = new ArrayList<>();
        for (int[] tasks : shop.machines) {
            for (int task : tasks) {
                if (!test.test(task)) {
                    continue;
                }
                for (int other : tasks) {
                    if ((other > task || !test.test(other)) && shop.areUnordered(task, other)) {
                        Lag ahead = shop.before(task, other);
                        Lag behind = shop.before(other, task);
                        disjuncts.add(
                                ahead.from() <= ahead.to() ? new Disjunct(ahead, behind) : new Disjunct(behind, ahead));
                    }
                }
            }
        }
        return disjuncts;
    }

    /**
     * One for each maximal forbidden interval (paper 5, algorithm 2). A disjunct on {@code x} and {@code y} forbids an open
     * interval of {@code y - x}, and those of two no-wait jobs often overlap.
     */
    public static List<Disjunct> merged(List<Disjunct> disjuncts) {
        List<Disjunct> sorted = new ArrayList<>(disjuncts);
        sorted.sort(BY_VARIABLES_AND_START);
        List<Disjunct> merged = new ArrayList<>();
        for (Disjunct next : sorted) {
            int last = merged.size() - 1;
            if (last < 0 || !overlap(merged.get(last), next)) {
                merged.add(next);
            } else if (next.first().gap() > merged.get(last).first().gap()) {
                merged.set(last, new Disjunct(next.first(), merged.get(last).second()));
            }
        }
        return merged;
    }

    private static boolean overlap(Disjunct earlier, Disjunct later) {
        return earlier.first().from() == later.first().from()
                && earlier.first().to() == later.first().to()
                && -later.second().gap() < earlier.first().gap();
    }
}
