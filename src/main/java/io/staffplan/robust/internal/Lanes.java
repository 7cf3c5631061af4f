package io.staffplan.robust.internal;

import io.staffplan.solve.internal.Instance;
import java.util.Arrays;

/** The places of a person, team or pool. Each holds one task at a time. */
public final class Lanes {
    private final int size;
    private int[] last = new int[0];
    private int[] freeFrom = new int[0];

    public Lanes(int size) {
        this.size = size;
    }

    public static Lanes[] of(int[] sizes) {
        return Arrays.stream(sizes).mapToObj(Lanes::new).toArray(Lanes[]::new);
    }

    /** The lane that has been free the longest. */
    public int firstFree() {
        int best = last.length < size ? last.length : 0;
        for (int lane = last.length - 1; lane >= 0; lane--) {
            if (lastIn(lane) == Instance.NONE || freeFrom[lane] < freeFrom(best)) {
                best = lane;
            }
        }
        return best;
    }

    /** The wanted lane if there is one and it is free by the given minute, else the first free one. */
    public int preferring(int wanted, int minute) {
        return wanted >= 0 && wanted < size && freeFrom(wanted) <= minute ? wanted : firstFree();
    }

    public int freeFrom(int lane) {
        return lane < last.length ? freeFrom[lane] : 0;
    }

    /** Puts a task last in a lane, and returns the one that it follows, or {@link Instance#NONE}. */
    public int take(int lane, int task, int end) {
        int before = lastIn(lane);
        if (lane >= last.length) {
            int known = last.length;
            last = Arrays.copyOf(last, lane + 1);
            freeFrom = Arrays.copyOf(freeFrom, lane + 1);
            Arrays.fill(last, known, lane, Instance.NONE);
        }
        last[lane] = task;
        freeFrom[lane] = end;
        return before;
    }

    private int lastIn(int lane) {
        return lane < last.length ? last[lane] : Instance.NONE;
    }
}
