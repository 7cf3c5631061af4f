package io.staffplan.solve.internal.portfolio;

import io.staffplan.solve.internal.Dice;

/**
 * How people are chosen while a timetable is built, besides the task's end.
 *
 * @param workPrice minutes of delay accepted to save a minute of work, which keeps slow stand-ins off long tasks
 * @param idlePrice the same for a minute of idle time cut off before the task
 * @param thrift how much the task's own cost counts against its end
 */
record Taste(double workPrice, double idlePrice, double thrift) {
    /** In a re-plan, most of what one task gains by going to somebody else is lost by the tasks after it. */
    static double firstThrift(Goal goal) {
        return goal.anchor == null ? 1 : 16;
    }

    Taste varied(Dice dice) {
        return new Taste(
                workPrice * dice.factor(1), Math.max(0, idlePrice + dice.share() - 0.5), thrift * dice.factor(1));
    }
}
