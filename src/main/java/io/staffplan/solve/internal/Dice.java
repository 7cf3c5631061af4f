package io.staffplan.solve.internal;

import java.util.SplittableRandom;

/** Random numbers for inner loops: xorshift64* (Vigna, 2016), with ranges by multiplication. For one thread. */
public final class Dice {
    private long state;

    public Dice(SplittableRandom source) {
        state = source.nextLong() | 1;
    }

    /** From 0 up to, and not including, the bound. */
    public int below(int bound) {
        return (int) (((next() >>> 32) * bound) >>> 32);
    }

    /** From minus the reach to plus the reach. */
    public int around(int reach) {
        return below(2 * reach + 1) - reach;
    }

    public boolean oneIn(int count) {
        return below(count) == 0;
    }

    /** From 1 to the longest, each half as likely as the one before. */
    public int runLength(int longest) {
        return Math.min(longest, 1 + Long.numberOfLeadingZeros(next()));
    }

    /** Above 0 and up to 1. */
    public double share() {
        return ((next() >>> 11) + 1) * 0x1p-53;
    }

    private long next() {
        state ^= state >>> 12;
        state ^= state << 25;
        state ^= state >>> 27;
        return state * 0x2545F4914F6CDD1DL;
    }

    /** A factor whose logarithm lies evenly within the reach of 0. */
    public double factor(double reach) {
        return StrictMath.exp(reach * (2 * share() - 1));
    }
}
