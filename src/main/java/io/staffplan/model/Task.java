package io.staffplan.model;

import java.time.Instant;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Work that one person does from start to end, pausing outside their working time.
 *
 * @param work working minutes at speed 1
 * @param workBy if not empty, the only people who may do it, each with their own working minutes
 * @param skill what the person needs; null if anybody will do
 * @param candidates if not empty, the only people who may do it
 * @param notBy people who may not do it
 * @param sameAs tasks of the project that go to the same person
 * @param notSameAs tasks of the project that go to somebody else
 * @param waitAfter the elapsed minutes that the project lasts at least after this task
 * @param startBy the latest start, as hard as a deadline
 * @param tentative whether the task lies on a branch that may not be taken
 */
@PublicApi
public record Task(
        String id,
        @Nullable String name,
        int work,
        @Nullable WorkRange workRange,
        Map<String, Integer> workBy,
        @Nullable String skill,
        List<String> candidates,
        List<String> notBy,
        @Nullable String pool,
        List<Link> after,
        List<String> sameAs,
        List<String> notSameAs,
        int waitAfter,
        @Nullable Instant notBefore,
        @Nullable Instant startBy,
        Pin pin,
        @Nullable Progress progress,
        boolean tentative) {
    public Task {
        workBy = workBy.isEmpty() ? Map.of() : Collections.unmodifiableMap(new LinkedHashMap<>(workBy));
        candidates = List.copyOf(candidates);
        notBy = List.copyOf(notBy);
        after = List.copyOf(after);
        sameAs = List.copyOf(sameAs);
        notSameAs = List.copyOf(notSameAs);
    }

    public static Builder builder(String id, int work) {
        return new Builder(id, work);
    }

    public Builder toBuilder() {
        return builder(id, work)
                .name(name)
                .workRange(workRange)
                .workBy(workBy)
                .skill(skill)
                .candidates(candidates)
                .notBy(notBy)
                .pool(pool)
                .after(after)
                .sameAs(sameAs)
                .notSameAs(notSameAs)
                .waitAfter(waitAfter)
                .notBefore(notBefore)
                .startBy(startBy)
                .pin(pin)
                .progress(progress)
                .tentative(tentative);
    }

    /** The name to show: the id where there is no other. */
    public String label() {
        return name == null ? id : name;
    }

    /** Whether the task's own rules let this person do it. A pin is not considered. */
    public boolean allows(Person person) {
        return (skill == null || person.skills().containsKey(skill))
                && (candidates.isEmpty() || candidates.contains(person.id()))
                && (workBy.isEmpty() || workBy.containsKey(person.id()))
                && !notBy.contains(person.id());
    }

    /** The working minutes that this person still needs. Somebody pinned without the skill works at speed 1. */
    public int minutesFor(Person person) {
        if (progress != null) {
            return progress.remaining();
        }
        Integer own = workBy.get(person.id());
        if (own != null) {
            return own;
        }
        double speed = skill == null ? 1 : person.skills().getOrDefault(skill, 1.0);
        // The margin keeps an exact quotient, such as 21 / 0.7, from being rounded up by floating-point error.
        return (int) Math.ceil(work / speed * (1 - 1e-13));
    }

    /** Starts from a task that anybody can do at any time. */
    public static final class Builder {
        private String id;
        private @Nullable String name;
        private int work;
        private @Nullable WorkRange workRange;
        private Map<String, Integer> workBy = Map.of();
        private @Nullable String skill;
        private List<String> candidates = List.of();
        private List<String> notBy = List.of();
        private @Nullable String pool;
        private List<Link> after = List.of();
        private List<String> sameAs = List.of();
        private List<String> notSameAs = List.of();
        private int waitAfter;
        private @Nullable Instant notBefore;
        private @Nullable Instant startBy;
        private Pin pin = Pin.NONE;
        private @Nullable Progress progress;
        private boolean tentative;

        private Builder(String id, int work) {
            this.id = id;
            this.work = work;
        }

        public Builder id(String value) {
            id = value;
            return this;
        }

        public Builder name(@Nullable String value) {
            name = value;
            return this;
        }

        public Builder work(int value) {
            work = value;
            return this;
        }

        public Builder workRange(@Nullable WorkRange value) {
            workRange = value;
            return this;
        }

        public Builder workBy(Map<String, Integer> value) {
            workBy = value;
            return this;
        }

        public Builder skill(@Nullable String value) {
            skill = value;
            return this;
        }

        public Builder candidates(List<String> value) {
            candidates = value;
            return this;
        }

        public Builder notBy(List<String> value) {
            notBy = value;
            return this;
        }

        public Builder pool(@Nullable String value) {
            pool = value;
            return this;
        }

        public Builder after(List<Link> value) {
            after = value;
            return this;
        }

        public Builder sameAs(List<String> value) {
            sameAs = value;
            return this;
        }

        public Builder notSameAs(List<String> value) {
            notSameAs = value;
            return this;
        }

        public Builder waitAfter(int value) {
            waitAfter = value;
            return this;
        }

        public Builder notBefore(@Nullable Instant value) {
            notBefore = value;
            return this;
        }

        public Builder startBy(@Nullable Instant value) {
            startBy = value;
            return this;
        }

        public Builder pin(Pin value) {
            pin = value;
            return this;
        }

        public Builder progress(@Nullable Progress value) {
            progress = value;
            return this;
        }

        public Builder tentative(boolean value) {
            tentative = value;
            return this;
        }

        /** Predecessors without lags. */
        public Builder after(String... tasks) {
            return after(Stream.of(tasks).map(Link::after).toList());
        }

        public Task build() {
            return new Task(
                    id,
                    name,
                    work,
                    workRange,
                    workBy,
                    skill,
                    candidates,
                    notBy,
                    pool,
                    after,
                    sameAs,
                    notSameAs,
                    waitAfter,
                    notBefore,
                    startBy,
                    pin,
                    progress,
                    tentative);
        }
    }
}
