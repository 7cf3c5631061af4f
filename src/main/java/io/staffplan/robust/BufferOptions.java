package io.staffplan.robust;

import io.staffplan.model.Plan;
import io.staffplan.model.Problem;
import io.staffplan.model.PublicApi;
import io.staffplan.model.TaskKey;
import io.staffplan.model.internal.Faults;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** How much length to give up for buffers, and which delays they are for. Immutable. */
@PublicApi
public final class BufferOptions {
    private static final double MOST_SLACK = 10;

    private final double slack;
    private final boolean live;
    private final OptionalInt maxDelay;
    private final BufferMethod method;
    private final @Nullable Plan previous;
    private final Map<TaskKey, Spread> spreads;

    private BufferOptions(
            double slack,
            boolean live,
            OptionalInt maxDelay,
            BufferMethod method,
            @Nullable Plan previous,
            Map<TaskKey, Spread> spreads) {
        Faults faults = new Faults();
        if (!(slack >= 0 && slack <= MOST_SLACK)) {
            faults.add("slack", 100 * slack + "%", "is out of range", "Use a share from 0% to 1000%, such as 10%.");
        }
        if (maxDelay.orElse(1) < 1) {
            faults.add("max delay", maxDelay.getAsInt(), "is below 1", "Use at least 1 minute.");
        }
        faults.throwIfAny("The request");
        this.slack = slack;
        this.live = live;
        this.maxDelay = maxDelay;
        this.method = method;
        this.previous = previous;
        this.spreads = spreads;
    }

    /**
     * For a plan that is made once. Under the makespan the plan may grow by the slack, such as 0.1; under any other
     * objective each project may.
     */
    public static BufferOptions forFile(double slack) {
        return new BufferOptions(slack, false, OptionalInt.empty(), BufferMethod.BALANCED, null, Map.of());
    }

    /** For running work: each project's remaining duration may grow by the slack, and buffers end at its dates. */
    public static BufferOptions live(double slack) {
        return new BufferOptions(slack, true, OptionalInt.empty(), BufferMethod.BALANCED, null, Map.of());
    }

    public BufferOptions withSlack(double share) {
        return new BufferOptions(share, live, maxDelay, method, previous, spreads);
    }

    /** The longest delay that counts as small, in working minutes. The default is a tenth of the longest task. */
    public BufferOptions withMaxDelay(int minutes) {
        return new BufferOptions(slack, live, OptionalInt.of(minutes), method, previous, spreads);
    }

    public BufferOptions withMethod(BufferMethod value) {
        return new BufferOptions(slack, live, maxDelay, value, previous, spreads);
    }

    /** The plan that people know. Its starts are kept wherever they still fit. */
    public BufferOptions withPrevious(@Nullable Plan plan) {
        return new BufferOptions(slack, live, maxDelay, method, plan, spreads);
    }

    /** Measured spreads, which size the buffers of their tasks. */
    public BufferOptions withSpreads(Map<TaskKey, Spread> measured) {
        return new BufferOptions(slack, live, maxDelay, method, previous, Map.copyOf(measured));
    }

    public double slack() {
        return slack;
    }

    public boolean isLive() {
        return live;
    }

    /** The longest small delay for this problem. */
    public int maxDelayFor(Problem problem) {
        return maxDelay.orElseGet(() -> Math.max(1, longestTask(problem) / 10));
    }

    public BufferMethod method() {
        return method;
    }

    public Optional<Plan> previous() {
        return Optional.ofNullable(previous);
    }

    public Map<TaskKey, Spread> spreads() {
        return spreads;
    }

    private static int longestTask(Problem problem) {
        return problem.projects().stream()
                .flatMap(project -> project.tasks().stream())
                .mapToInt(task -> task.workBy().isEmpty()
                        ? task.work()
                        : Collections.max(task.workBy().values()))
                .max()
                .orElse(0);
    }
}
