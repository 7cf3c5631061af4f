package io.staffplan.benchmark.simulation;

/**
 * What one or more simulations came to, over the projects that count.
 *
 * @param tardiness in days of 24 hours, times each project's weight
 * @param reassigned how often a version gave a task, open or still ahead, to another person
 * @param moved how often a version changed a task's start
 * @param forecast how many projects got a forecast at their admission; {@code byP50} of them ended by its P50, and so on
 */
public record Tally(
        int projects,
        int late,
        double tardiness,
        long reassigned,
        long moved,
        int forecast,
        int byP50,
        int byP80,
        int byP95) {
    public static final Tally NONE = new Tally(0, 0, 0, 0, 0, 0, 0, 0, 0);

    public Tally plus(Tally other) {
        return new Tally(
                projects + other.projects,
                late + other.late,
                tardiness + other.tardiness,
                reassigned + other.reassigned,
                moved + other.moved,
                forecast + other.forecast,
                byP50 + other.byP50,
                byP80 + other.byP80,
                byP95 + other.byP95);
    }
}
