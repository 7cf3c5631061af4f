package io.staffplan.model.internal;

import io.staffplan.model.Task;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Tasks of one project that go to the same person. Most crews have one task. */
public final class Crew {
    final List<Task> tasks = new ArrayList<>();
    final Set<Crew> rivals = new LinkedHashSet<>();
    int[] people;
    int witness = -1;

    Crew(Task task, int[] people) {
        tasks.add(task);
        this.people = people;
    }

    /** Roster positions of those who can do all its tasks, in rising order. Shared, so not to be changed. */
    public int[] people() {
        return people;
    }

    /** The crews that must go to somebody else. */
    public Set<Crew> rivals() {
        return Collections.unmodifiableSet(rivals);
    }

    /** The crew's person in one choice of people that keeps all rivals apart. */
    public int witness() {
        return witness;
    }

    int[] peopleAlsoIn(Crew other) {
        return Arrays.equals(people, other.people)
                ? people
                : Arrays.stream(people)
                        .filter(person -> Arrays.binarySearch(other.people, person) >= 0)
                        .toArray();
    }
}
