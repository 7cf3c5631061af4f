package io.staffplan.solve.internal.portfolio;

import io.staffplan.solve.internal.Dice;
import io.staffplan.solve.internal.Pace;

/**
 * Builds timetables towards the ends of a {@link ProjectQueue}, and tunes the few numbers that go into that. With many
 * projects this beats a search of their order, whose single moves are lost in the noise of packing.
 */
final class QueueRule {
    private static final int MOST_TRIES = 300;

    private record Mix(double lead, double foresight, double tailShare, Taste taste) {}

    private final Layout layout;
    private final Goal goal;
    private final ProjectQueue queue;
    private final Rebuilder rebuilder;
    private Mix mix;
    private Timetable best;
    private double least;

    /** Builds one timetable, whatever the limits. */
    QueueRule(Layout layout, Goal goal, Rebuilder rebuilder) {
        this.layout = layout;
        this.goal = goal;
        this.rebuilder = rebuilder;
        queue = new ProjectQueue(layout, goal);
        mix = new Mix(0.75, 0.2, 0.65, new Taste(4, 0.4, Taste.firstThrift(goal)));
        best = build(mix);
        least = goal.energy(best);
    }

    Timetable best() {
        return best;
    }

    /** Tries other mixes up to a share of the limits, and keeps each that helps. An iteration is two tasks placed. */
    Timetable tuned(Pace pace, Dice dice, double until) {
        for (int tries = 0; tries < MOST_TRIES && pace.goesOn(1 + layout.taskCount / 2, until); tries++) {
            Mix trial = new Mix(
                    mix.lead + 0.2 * step(dice),
                    mix.foresight * StrictMath.exp(0.6 * step(dice)),
                    mix.tailShare + 0.25 * step(dice),
                    dice.oneIn(2) ? mix.taste : mix.taste.varied(dice));
            Timetable table = build(trial);
            double energy = goal.energy(table);
            if (energy < least) {
                mix = trial;
                best = table;
                least = energy;
            }
        }
        return best;
    }

    private Timetable build(Mix of) {
        return rebuilder.towards(queue.ends(of.lead, of.foresight), of.tailShare, of.taste, goal);
    }

    /** From -1 to 1, and mostly small. */
    private static double step(Dice dice) {
        double up = dice.share();
        return up - dice.share();
    }
}
