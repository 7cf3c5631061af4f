package io.staffplan.solve.internal.portfolio;

import io.staffplan.solve.internal.Dice;
import io.staffplan.solve.internal.Pace;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Simulated annealing over who does each task and in what order. An iteration is one trial change. */
final class Annealer {
    private static final int TRIALS_PER_LOOK = 128;
    /** In temperatures, the price of adding the work of an average task. It fades as the search cools. */
    private static final double WORK_PRICE = 1.5;
    /** A critical task is this many times as likely to be drawn as another. */
    private static final int CRITICAL_BIAS = 3;
    /** All slack is worked out anew once there has been a change for every so many tasks. */
    private static final int TASKS_PER_CHANGE = 16;
    /** Exponentially distributed, for the Metropolis rule without a logarithm in the loop. */
    private static final double[] LUCK = IntStream.range(0, 1024)
            .mapToDouble(at -> -StrictMath.log((at + 0.5) / 1024))
            .toArray();

    private final Layout layout;
    private final Pace pace;
    private final Dice dice;
    private final Timing timing;
    private final Slack slack;
    private final Ledger ledger;
    private final Edits edits;
    private final Moves moves;
    private int cursor;
    private int keptSinceRefresh;
    private int trialsUnjudged;
    private double bestMerit;

    Annealer(Layout layout, Goal goal, Pace pace, Dice dice) {
        this.layout = layout;
        this.pace = pace;
        this.dice = dice;
        timing = new Timing(layout);
        slack = new Slack(layout, timing);
        ledger = new Ledger(layout, timing, goal);
        edits = new Edits(layout, timing, slack, dice);
        moves = new Moves(layout, timing, slack, edits, dice);
    }

    /**
     * Cools from one heat to another up to a share of the limits, and leaves the best that it saw in the timetable. At a
     * heat of 1, delaying a typical project by a typical task is accepted about one time in three.
     */
    void cool(Timetable table, Goal goal, double firstHeat, double lastHeat, double until, Consumer<Timetable> report) {
        begin(table, goal);
        double from = pace.progress();
        long looks = 0;
        while (pace.goesOn(TRIALS_PER_LOOK, until)) {
            trySome(
                    table,
                    goal,
                    firstHeat * StrictMath.pow(lastHeat / firstHeat, (pace.progress() - from) / (until - from)));
            if (++looks % (layout.taskCount + 64) == 0) {
                report.accept(table);
            }
        }
        storeIfBest(table);
    }

    /** The same at one heat, for a number of trials at most. */
    void quench(Timetable table, Goal goal, double heat, double until, long trials) {
        begin(table, goal);
        for (long done = 0; done < trials && pace.goesOn(TRIALS_PER_LOOK, until); done += TRIALS_PER_LOOK) {
            trySome(table, goal, heat);
        }
        storeIfBest(table);
    }

    private void begin(Timetable table, Goal goal) {
        timing.load(table);
        ledger.reset(goal);
        slack.refresh(goal, ledger.projectEnd);
        bestMerit = ledger.merit();
    }

    private void trySome(Timetable table, Goal goal, double heat) {
        double temperature = heat * goal.minuteCost * layout.meanLength();
        for (int trial = 0; trial < TRIALS_PER_LOOK; trial++) {
            // Judging and storing take linear time, so large problems do them less often.
            if (tryOne(goal, temperature) && trialsUnjudged >= layout.taskCount / 16) {
                storeIfBest(table);
            }
            trialsUnjudged++;
        }
    }

    private void storeIfBest(Timetable table) {
        trialsUnjudged = 0;
        double merit = ledger.merit();
        if (merit < bestMerit) {
            bestMerit = merit;
            timing.store(table);
        }
    }

    private boolean tryOne(Goal goal, double temperature) {
        int task;
        do {
            cursor = cursor + 1 == layout.taskCount ? 0 : cursor + 1;
            task = timing.order[cursor];
        } while (!slack.isCritical(task) && !dice.oneIn(CRITICAL_BIAS));
        double threshold = temperature * LUCK[dice.below(LUCK.length)];
        // A critical task may win elsewhere what it costs here, and so may one with a cost of its own.
        double hope = slack.isCritical(task) || goal.hasTaskCosts ? dice.share() * layout.meanLength() : 0;
        int allowance = (int) (threshold / goal.minuteCost + hope);
        edits.begin(allowance);

        if (moves.apply(task)
                && timing.settle(slack, allowance)
                && ledger.change() + WORK_PRICE * temperature * edits.addedWork / layout.meanWork <= threshold) {
            keep(goal);

            return true;
        }

        timing.undo();
        return false;
    }

    private void keep(Goal goal) {
        timing.keep();
        ledger.keep();
        if (++keptSinceRefresh > 4 + layout.taskCount / TASKS_PER_CHANGE) {
            keptSinceRefresh = 0;
            timing.rerank();
            slack.refresh(goal, ledger.projectEnd);
        } else {
            for (int at = edits.siteCount - 1; at >= 0; at--) {
                slack.mendFrom(edits.sites[at]);
            }
        }
    }
}
