package io.staffplan.solve.internal;

import io.staffplan.model.Objective;
import io.staffplan.model.internal.WorkingTime;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.Predicate;

/** What a problem can have beyond the classic job shop: chains of tasks, one machine for each, and the makespan. */
public enum Feature {
    CHOICE_OF_PEOPLE("tasks that several people can do", in -> in.anyTask(task -> in.people[task].length > 1)),
    TASK_GRAPHS("parallel tasks within a project", in -> in.anyTask(task -> !in.followsChain(task))),
    CALENDARS("working hours, holidays or absences", in -> in.anyPerson(person -> !in.hours[person].isRoundTheClock())),
    TEAMS("teams with a capacity above 1", in -> in.anyPerson(person -> in.capacity[person] > 1)),
    POOLS("pools", in -> in.anyTask(task -> in.pool[task] != Instance.NONE)),
    RELEASES("release dates", in -> in.anyTask(task -> in.release[task] > 0)),
    DEADLINES("deadlines", in -> in.anyTask(task -> in.deadline[in.project[task]] < WorkingTime.NEVER)),
    MIN_LAGS(
            "minimum lags",
            in -> in.anyTask(task -> in.waitAfter[task] > 0
                    || Arrays.stream(in.predecessors[task]).anyMatch(arc -> arc.minLag() > 0))),
    MAX_LAGS(
            "maximum lags",
            in -> in.anyTask(task -> Arrays.stream(in.predecessors[task]).anyMatch(Arc::hasMaxLag))),
    PERSON_RULES("sameAs or notSameAs", in -> in.anyTask(task -> in.people[task].length > 1 && in.crews.isBound(task))),
    FIXED_STARTS(
            "pinned starts, latest starts or work in progress",
            in -> in.anyTask(task -> in.pinnedStart[task] || in.startBy[task] < WorkingTime.NEVER)),
    TARDINESS("the objective tardiness", in -> in.objective == Objective.TARDINESS),
    EARLINESS_TARDINESS("the objective earliness-tardiness", in -> in.objective == Objective.EARLINESS_TARDINESS),
    FLOWTIME("the objective flowtime", in -> in.objective == Objective.FLOWTIME),
    COST("the objective cost", in -> in.objective == Objective.COST);

    private final String description;

    @SuppressWarnings("ImmutableEnumChecker") // The lambdas capture nothing.
    private final Predicate<Instance> test;

    Feature(String description, Predicate<Instance> test) {
        this.description = description;
        this.test = test;
    }

    public static Set<Feature> of(Instance instance) {
        Set<Feature> found = EnumSet.allOf(Feature.class);
        found.removeIf(feature -> !feature.test.test(instance));
        return Collections.unmodifiableSet(found);
    }

    public String description() {
        return description;
    }
}
