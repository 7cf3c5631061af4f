package io.staffplan.solve.internal.portfolio;

import io.staffplan.solve.internal.Dice;
import io.staffplan.solve.internal.Pace;

/** Settles which projects have to wait, which changes to single tasks can hardly undo, and builds a timetable on that. */
final class FreshStarts {
    /** From here on, the queue's rule beats a search of the order, unless hard dates are at stake. */
    private static final int MANY_PROJECTS = 25;

    // The parts of a round that go to its start.
    private static final double RULE_SHARE = 0.15;
    private static final double ORDER_SHARE = 0.25;

    private static final double TAIL_SHARE = 0.6;

    private final PortfolioSearch shared;
    private final Layout layout;
    private final Rebuilder rebuilder;
    private final Pace pace;
    private final Dice dice;

    FreshStarts(PortfolioSearch shared, Rebuilder rebuilder, Pace pace, Dice dice) {
        this.shared = shared;
        this.rebuilder = rebuilder;
        this.pace = pace;
        this.dice = dice;
        layout = shared.layout;
    }

    /** One timetable, whatever the limits. */
    Timetable atOnce(Goal goal) {
        return isLongQueue()
                ? new QueueRule(layout, goal, rebuilder).best()
                : new ProjectOrder(layout, goal, pace, dice).byRuleOfThumb();
    }

    /** The start for a round that takes this share of the limits. */
    Timetable forRound(Goal goal, double share) {
        double now = pace.progress();
        boolean mustQueue = isLongQueue() && shared.elite.bestScore().excess() == 0;
        if (mustQueue || (ProjectQueue.suits(layout.instance) && !dice.oneIn(3))) {
            Timetable table = new QueueRule(layout, goal, rebuilder).tuned(pace, dice, now + RULE_SHARE * share);
            shared.offer(table.copy());
            return table;
        }
        ProjectOrder order = new ProjectOrder(layout, goal, pace, dice);
        Timetable table = order.search(now + (goal.anchor == null ? 1 : 2) * ORDER_SHARE * share);
        shared.offer(table.copy());
        return pace.isOver()
                ? table
                : rebuilder.towards(order.usualEnds(), TAIL_SHARE, new Taste(4, 0.5, order.thrift()), goal);
    }

    private boolean isLongQueue() {
        return ProjectQueue.suits(layout.instance) && layout.instance.projectCount >= MANY_PROJECTS;
    }
}
