package io.staffplan.solve.internal.portfolio;

import io.staffplan.model.internal.WorkingTime;
import io.staffplan.solve.internal.Anchor;
import io.staffplan.solve.internal.Dice;
import io.staffplan.solve.internal.Pace;
import io.staffplan.solve.internal.Score;
import io.staffplan.solve.internal.Search;
import java.util.Arrays;
import java.util.List;

/**
 * One thread's use of its time. A quick first round gives a fair plan early, and shows how many iterations there will
 * be. Short races then try several starts, and the best of all threads is annealed in full. What time remains goes to
 * more rounds, first from fresh starts and then from blends. A large problem has time for one round and no race.
 */
final class Rounds {
    private static final int QUICK_TRIALS_PER_TASK = 100;
    /** A full round has this many trials for each pair of tasks, within limits for each task. */
    private static final double TRIALS_PER_PAIR = 40;

    private static final double FEWEST_TRIALS_PER_TASK = 4_000;
    private static final double MOST_TRIALS_PER_TASK = 20_000;
    private static final double RACE_TRIALS_PER_TASK = 500;
    private static final int MOST_RACES = 12;

    /** The part of the time that races may take. */
    private static final double RACING_SHARE = 0.45;

    /** The part of the time in which all rounds are fresh. */
    private static final double FRESH_SHARE = 0.6;

    private static final double HEAT = 0.3;
    private static final double BLEND_HEAT = 0.25;
    private static final double RACE_HEAT = 0.15;
    private static final double WINNER_HEAT = 0.2;
    private static final double LAST_HEAT = 0.01;
    /** A live plan is not worth the whole time limit once this many rounds in a row have brought nothing. */
    private static final int MOST_IDLE_LIVE_ROUNDS = 4;

    private final PortfolioSearch shared;
    private final Search search;
    private final Layout layout;
    private final Dice dice;
    private final Pace pace;
    private final double until;
    private final Annealer annealer;
    private final Rebuilder rebuilder;
    private final FreshStarts starts;
    private double strictness = Goal.FIRST_STRICTNESS;

    /** The share of the limits that one iteration took lately. It falls as the code is compiled. */
    private double sharePerIteration;

    Rounds(PortfolioSearch shared, Dice dice, double until) {
        this.shared = shared;
        this.dice = dice;
        this.until = until;
        search = shared.search;
        layout = shared.layout;
        pace = new Pace(search);
        annealer = new Annealer(layout, goal(), pace, dice);
        rebuilder = new Rebuilder(layout, goal());
        starts = new FreshStarts(shared, rebuilder, pace, dice);
    }

    void run() {
        double began = pace.progress();
        quickRound(began + (until - began) / 25);
        if (pace.isOver()) {
            return;
        }
        timed(() -> quench(Math.min(until, pace.progress() + (until - began) / 50), 10L * QUICK_TRIALS_PER_TASK));
        if (search.anchor() == null && !search.isOptimal()) {
            race(began + RACING_SHARE * (until - began));
        }
        int idle = 0;
        for (int round = 0; pace.goesOn(1, until) && !isSettled(idle); round++) {
            Score before = shared.elite.bestScore();
            int number = round;
            timed(() -> play(number));
            idle = shared.elite.bestScore().compareTo(before) < 0 ? 0 : idle + 1;
        }
    }

    /** A short annealing tells a good start from a bad one far better than the start's own score does. */
    private void race(double latest) {
        int races = 0;
        while (races < MOST_RACES && pace.goesOn(1, latest - shareFor(RACE_TRIALS_PER_TASK))) {
            timed(() -> freshRound(shareFor(RACE_TRIALS_PER_TASK), RACE_HEAT));
            races++;
        }
        if (races > 0) {
            double end = pace.progress() + fullRound();
            timed(() -> anneal(shared.elite.best().copy(), WINNER_HEAT, end + fullRound() / 2 < until ? end : until));
        }
    }

    private double fullRound() {
        return shareFor(
                Math.max(FEWEST_TRIALS_PER_TASK, Math.min(MOST_TRIALS_PER_TASK, TRIALS_PER_PAIR * layout.taskCount)));
    }

    private double shareFor(double trialsPerTask) {
        return Math.max(1e-9, sharePerIteration * trialsPerTask * layout.taskCount);
    }

    private void timed(Runnable work) {
        double from = pace.progress();
        long before = pace.iterations();
        work.run();
        sharePerIteration = (pace.progress() - from) / Math.max(1, pace.iterations() - before);
    }

    private void play(int round) {
        double now = pace.progress();
        double left = until - now;
        double share = left / Math.max(1, Math.floor(left / fullRound()));
        if (round == 0 && search.anchor() != null) {
            // Mending never reorders whole projects, so most of the time is kept for a fresh order.
            share = Math.min(share, left / 4);
        }
        // The fewer the trials for each task, the less disorder there is time to mend.
        double heat = HEAT * Math.min(1, StrictMath.pow(share / fullRound(), 0.45));
        if (search.anchor() != null && round % 2 == 0) {
            // Stays near the plan that people know: at first, no hotter than the price of one reassignment allows.
            anneal(shared.elite.best().copy(), Math.min(heat, mendingHeat() * (1 + round / 2.0)), now + share);
        } else if (round <= 1 || now + share / 2 < FRESH_SHARE * until || dice.oneIn(8)) {
            // Where there is time for many rounds, some start hot enough to leave the best order behind.
            freshRound(share, round == 0 ? heat : heat * (1 + dice.share()));
        } else {
            List<Timetable> parents = shared.elite.parents(dice);
            anneal(rebuilder.blend(parents.get(0), parents.get(1), goal(), dice), BLEND_HEAT, now + share);
        }
    }

    private void quickRound(double latest) {
        Anchor anchor = search.anchor();
        if (anchor != null && Arrays.stream(anchor.start()).anyMatch(start -> start >= WorkingTime.NEVER)) {
            for (int wait = 0;
                    wait < 64 * layout.meanLength() && pace.goesOn(layout.taskCount, (latest + until) / 2);
                    wait = 2 * wait + (int) layout.meanLength()) {
                shared.offer(rebuilder.around(anchor, goal(), wait));
            }
        }
        quench(latest, QUICK_TRIALS_PER_TASK);
    }

    private void quench(double latest, long trialsPerTask) {
        Timetable table = shared.elite.best().copy();
        annealer.quench(table, goal(), Math.min(LAST_HEAT, mendingHeat()), latest, trialsPerTask * layout.taskCount);
        shared.offer(table);
    }

    private void freshRound(double share, double heat) {
        double end = pace.progress() + share;
        anneal(starts.forRound(goal(), share), Math.min(Math.max(LAST_HEAT, heat), 2 * mendingHeat()), end);
    }

    private void anneal(Timetable table, double heat, double end) {
        annealer.cool(table, goal(), heat, Math.min(LAST_HEAT, heat / 4), end, found -> search.offer(found.schedule()));
        Score score = Score.of(layout.instance, table.schedule(), search.anchor());
        strictness =
                score.excess() > 0 ? Math.min(1e4, 4 * strictness) : Math.max(Goal.FIRST_STRICTNESS, strictness / 2);
        shared.offer(table);
    }

    private double mendingHeat() {
        Anchor anchor = search.anchor();
        return anchor == null || anchor.reassignCost() <= 0
                ? HEAT
                : anchor.reassignCost() / 5 / (goal().minuteCost * layout.meanLength());
    }

    private boolean isSettled(int idleRounds) {
        boolean live = search.options().bestEffort() || search.anchor() != null;
        return live && idleRounds >= (search.isOptimal() ? 1 : MOST_IDLE_LIVE_ROUNDS);
    }

    private Goal goal() {
        int target = (int) (shared.elite.bestScore().objective() - 2 * layout.meanLength());
        return new Goal(layout, search.anchor(), target, strictness);
    }
}
