package io.staffplan.solve.internal.portfolio;

import static io.staffplan.solve.internal.Instance.NONE;

import io.staffplan.solve.internal.Crews;
import io.staffplan.solve.internal.Instance;
import java.util.Arrays;

/**
 * The people chosen so far while a timetable is built. It keeps a person in reserve for every crew, with all rivals
 * apart, and allows only choices after which there still is one: building never runs into a dead end.
 */
final class CrewChoices {
    private final Instance in;
    private final Crews crews;
    private final int[] person;
    private final int[] decided;

    CrewChoices(Instance in) {
        this.in = in;
        crews = in.crews;
        person = crews.witness().clone();
        decided = new int[crews.count()];
    }

    void clear() {
        System.arraycopy(crews.witness(), 0, person, 0, person.length);
        Arrays.fill(decided, NONE);
    }

    /** The option that a task's crew is bound to, or {@link Instance#NONE}. */
    int decided(int task) {
        return decided[crews.of()[task]];
    }

    void forget(int task) {
        decided[crews.of()[task]] = NONE;
    }

    boolean allows(int task, int option) {
        int crew = crews.of()[task];
        int wanted = in.people[task][option];
        for (int rival : crews.rivals()[crew]) {
            if (person[rival] == wanted && (decided[rival] != NONE || standIn(rival, crew) == NONE)) {
                return false;
            }
        }
        return true;
    }

    /** Binds a task's crew to an allowed option, or else to the person in reserve for it. */
    void commit(int task, int option) {
        int crew = crews.of()[task];
        for (int rival : crews.rivals()[crew]) {
            // Rivals that share a person are not rivals of each other, so each can give way by itself.
            if (person[rival] == in.people[task][option]) {
                person[rival] = standIn(rival, crew);
            }
        }
        person[crew] = in.people[task][option];
        decided[crew] = option;
    }

    /** The option of the person in reserve, which is always allowed. */
    int reserve(int task) {
        return in.optionOf(task, person[crews.of()[task]]);
    }

    private int standIn(int crew, int displacer) {
        for (int candidate : in.people[crews.tasks()[crew][0]]) {
            boolean free = candidate != person[crew];
            for (int rival : crews.rivals()[crew]) {
                free &= rival == displacer || person[rival] != candidate;
            }
            if (free) {
                return candidate;
            }
        }
        return NONE;
    }
}
