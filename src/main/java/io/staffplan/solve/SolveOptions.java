package io.staffplan.solve;

import io.staffplan.model.PublicApi;
import io.staffplan.model.internal.Faults;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The limits and settings of one run. Immutable. */
@PublicApi
public final class SolveOptions {
    public static final Duration DEFAULT_TIME_LIMIT = Duration.ofSeconds(10);

    private final Builder values;

    private SolveOptions(Builder values) {
        this.values = values;
    }

    /** Starts from the default time limit, one thread and seed 1. */
    public static Builder builder() {
        return new Builder();
    }

    public Builder toBuilder() {
        return values.copy();
    }

    /** Empty if only the iterations are limited. */
    public Optional<Duration> timeLimit() {
        return Optional.ofNullable(
                values.timeLimit == null && values.iterations.isEmpty() ? DEFAULT_TIME_LIMIT : values.timeLimit);
    }

    public OptionalLong iterations() {
        return values.iterations;
    }

    public int threads() {
        return values.threads;
    }

    public long seed() {
        return values.seed;
    }

    public boolean bestEffort() {
        return values.bestEffort;
    }

    public Optional<Baseline> baseline() {
        return Optional.ofNullable(values.baseline);
    }

    public Map<String, String> parameters() {
        return values.parameters;
    }

    public boolean isCancelled() {
        return values.cancelled.getAsBoolean();
    }

    public Consumer<Improvement> listener() {
        return values.listener;
    }

    /** Not thread-safe. */
    public static final class Builder {
        private @Nullable Duration timeLimit;
        private OptionalLong iterations = OptionalLong.empty();
        private int threads = 1;
        private long seed = 1;
        private boolean bestEffort;
        private @Nullable Baseline baseline;
        private Map<String, String> parameters = Map.of();
        private BooleanSupplier cancelled = () -> false;
        private Consumer<Improvement> listener = improvement -> {};

        private Builder() {}

        public Builder timeLimit(Duration value) {
            timeLimit = value;
            return this;
        }

        /** Steps for each thread. With one thread and no time limit, the result depends on the seed alone. */
        public Builder iterations(long value) {
            iterations = OptionalLong.of(value);
            return this;
        }

        public Builder threads(int value) {
            threads = value;
            return this;
        }

        public Builder seed(long value) {
            seed = value;
            return this;
        }

        /** Always plan: park what nobody can do, and miss hard dates by as little as possible. The plan declares both. */
        public Builder bestEffort(boolean value) {
            bestEffort = value;
            return this;
        }

        public Builder baseline(@Nullable Baseline value) {
            baseline = value;
            return this;
        }

        /** The chosen solver's own parameters, by name. */
        public Builder parameters(Map<String, String> value) {
            parameters = Map.copyOf(value);
            return this;
        }

        /** Polled from the solver's threads. Once it is true, the solver returns the best plan that it has. */
        public Builder cancelWhen(BooleanSupplier value) {
            cancelled = value;
            return this;
        }

        /** Called from the solver's threads, one at a time. It should return quickly. */
        public Builder listener(Consumer<Improvement> value) {
            listener = value;
            return this;
        }

        /** Refuses a limit that is out of range with a {@link BadInputException}. */
        public SolveOptions build() {
            Faults faults = new Faults();
            if (timeLimit != null && (timeLimit.isNegative() || timeLimit.toDays() > 365)) {
                faults.add("time limit", timeLimit, "is out of range", "Use a duration such as 10s.");
            }
            if (iterations.orElse(0) < 0) {
                faults.add("iterations", iterations.getAsLong(), "is negative", "Use 0 or more.");
            }
            if (threads < 1 || threads > 1024) {
                faults.add("threads", threads, "is out of range", "Use a number from 1 to 1024.");
            }
            faults.throwIfAny("The request");
            return new SolveOptions(copy());
        }

        private Builder copy() {
            Builder copy = new Builder()
                    .threads(threads)
                    .seed(seed)
                    .bestEffort(bestEffort)
                    .baseline(baseline)
                    .parameters(parameters)
                    .cancelWhen(cancelled)
                    .listener(listener);
            copy.timeLimit = timeLimit;
            copy.iterations = iterations;
            return copy;
        }
    }
}
