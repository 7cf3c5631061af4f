package io.staffplan.planning.internal.cycle;

import io.staffplan.model.Person;
import io.staffplan.model.Problem;
import io.staffplan.model.internal.Timeline;
import io.staffplan.model.internal.WorkingTime;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** People's working time under one roster, between moments. Time before the origin counts for nothing. */
final class Hours {
    private final Timeline timeline;
    private final Map<String, Person> people;
    private final Map<String, WorkingTime> known = new HashMap<>();

    Hours(Problem problem, Instant origin) {
        timeline = new Timeline(origin, problem.zone(), problem.roster());
        people = problem.roster().staff().stream().collect(Collectors.toMap(Person::id, person -> person));
    }

    @Nullable
    Person person(String id) {
        return people.get(id);
    }

    /** Negative if the second moment is the earlier; 0 for somebody who is not on this roster. */
    int between(String person, Instant from, Instant to) {
        return people.containsKey(person) ? of(person).workBetween(timeline.floor(from), timeline.floor(to)) : 0;
    }

    boolean canFinish(String person, Instant from, int minutes) {
        return of(person).endOf(timeline.notBefore(from), minutes) < WorkingTime.NEVER;
    }

    private WorkingTime of(String person) {
        return known.computeIfAbsent(person, id -> timeline.workingTime(Objects.requireNonNull(people.get(id))));
    }
}
