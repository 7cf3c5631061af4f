package io.staffplan.solve.internal;

import io.staffplan.model.internal.WorkingTime;

/**
 * A price on work that is not done soon. Time that somebody idles away today is lost, while later time can still go to
 * overruns and new projects, which no objective sees.
 *
 * <p>A minute of work earns the whole price if it is done now, and less and less up to the horizon. So one person's tasks
 * cost the same in any order that leaves no gap, and the price never overrules their urgency.
 *
 * @param perMinute for each minute of work at speed 1, in the unit of the objective
 */
public record IdlePrice(double perMinute) {
    public static final IdlePrice FREE = new IdlePrice(0);

    /** In elapsed minutes. It reaches past a weekend. */
    private static final int HORIZON = 4 * 24 * 60;

    /** What it costs that a task starts at this minute with this one of its people. */
    public double of(Instance instance, int task, int option, int start) {
        int work = instance.work[task][option];
        if (perMinute == 0 || work == 0) {
            return 0;
        }
        double earned = 0;
        if (start < HORIZON) {
            WorkingTime hours = instance.hours[instance.people[task][option]];
            double soon = hours.workedUntil(HORIZON);
            double from = hours.workedUntil(start);
            double to = Math.min(soon, from + work);
            earned = to > from ? (to - from) * (1 - (from + to) / (2 * soon)) / work : 0;
        }
        return perMinute * instance.tasks[task].work() * (1 - earned);
    }

    /** The sum over the tasks that a plan gives to somebody who can do them. */
    public double of(Instance instance, Anchor plan) {
        double sum = 0;
        for (int task = 0; task < instance.taskCount; task++) {
            int option = instance.optionOf(task, plan.person()[task]);
            sum += option == Instance.NONE ? 0 : of(instance, task, option, Math.max(0, plan.start()[task]));
        }
        return sum;
    }
}
