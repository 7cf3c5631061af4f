package io.staffplan.planning.internal.state;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a tenant's history shows. Durations are working minutes, and processes are named by their definition key.
 *
 * @param skills the skills whose tasks waited, longest in all first
 * @param people the people whose tasks waited, longest in all first
 * @param overall actual against estimated work over all activities; null without a completed task
 * @param arrivals how often each process was started
 */
public record Insights(
        List<Activity> activities,
        List<Branch> branches,
        List<Bottleneck> skills,
        List<Bottleneck> people,
        @Nullable Spread overall,
        List<Arrivals> arrivals) {

    public static final Insights NONE = new Insights(List.of(), List.of(), List.of(), List.of(), null, List.of());

    /** Fewer samples than this are shown, but nothing is planned by them. */
    public static final int ENOUGH_SAMPLES = 5;

    /**
     * The completed tasks of one activity.
     *
     * @param estimate the median of the work that the model gave
     * @param actual the median working time, at speed 1
     * @param waiting the median working time from a task's opening to its start
     */
    public record Activity(
            String process,
            String activity,
            String name,
            int samples,
            int estimate,
            int actual,
            int waiting,
            Spread spread) {}

    /** Actual work divided by estimated work, as a log-normal factor: its median, and the deviation of its logarithm. */
    public record Spread(int samples, double median, double sigma) {}

    /**
     * How often a flow out of a gateway was taken.
     *
     * @param samples how often the gateway was passed
     */
    public record Branch(String process, String gateway, String flow, String name, int samples, double share) {}

    /**
     * A skill or person that tasks waited for.
     *
     * @param waiting the working minutes that they waited, in all
     */
    public record Bottleneck(String id, int samples, int waiting) {}

    /**
     * The starts of one process.
     *
     * @param perDay starts for each day of 24 hours
     * @param minutesToDue the median elapsed time from a start to its due date; null if none had one
     * @param lateWeight the mean weight of lateness
     */
    public record Arrivals(
            String process,
            int samples,
            double perDay,
            @Nullable Integer minutesToDue,
            double lateWeight) {}

    public Insights {
        activities = List.copyOf(activities);
        branches = List.copyOf(branches);
        skills = List.copyOf(skills);
        people = List.copyOf(people);
        arrivals = List.copyOf(arrivals);
    }

    /** The measurements of an activity, if there are enough to plan by. */
    public Optional<Activity> measured(String process, String activity) {
        return activities.stream()
                .filter(one -> one.activity().equals(activity) && one.process().equals(process))
                .filter(one -> one.samples() >= ENOUGH_SAMPLES)
                .findFirst();
    }

    /** The activity's own spread, else that of all activities, if there are enough samples to plan by. */
    public Optional<Spread> spreadOf(String process, String activity) {
        return measured(process, activity)
                .map(Activity::spread)
                .filter(own -> own.samples() >= ENOUGH_SAMPLES)
                .or(() -> Optional.ofNullable(overall).filter(all -> all.samples() >= ENOUGH_SAMPLES));
    }

    /** The share of passes that took a flow, if there are enough to plan by. */
    public Optional<Double> shareOf(String process, String flow) {
        return branches.stream()
                .filter(one -> one.flow().equals(flow) && one.process().equals(process))
                .filter(one -> one.samples() >= ENOUGH_SAMPLES)
                .map(Branch::share)
                .findFirst();
    }
}
