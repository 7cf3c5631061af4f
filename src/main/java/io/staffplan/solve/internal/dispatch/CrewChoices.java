package io.staffplan.solve.internal.dispatch;

import io.staffplan.solve.internal.Crews;
import io.staffplan.solve.internal.Instance;
import java.util.stream.IntStream;

/**
 * Keeps {@code sameAs} and {@code notSameAs} while people are chosen one task at a time, with no dead end. A crew with
 * more people than rivals always finds somebody. Any other reserves its witness until it has chosen.
 */
final class CrewChoices {
    private final Crews crews;
    private final int[] held;
    private final boolean[] chosen;

    CrewChoices(Instance instance) {
        crews = instance.crews;
        chosen = new boolean[crews.count()];
        held = IntStream.range(0, crews.count())
                .map(crew -> instance.people[crews.tasks()[crew][0]].length > crews.rivals()[crew].length
                        ? Instance.NONE
                        : crews.witness()[crew])
                .toArray();
    }

    boolean allows(int task, int person) {
        int crew = crews.of()[task];
        if (chosen[crew]) {
            return held[crew] == person;
        }
        for (int rival : crews.rivals()[crew]) {
            if (held[rival] == person) {
                return false;
            }
        }
        return true;
    }

    void choose(int task, int person) {
        held[crews.of()[task]] = person;
        chosen[crews.of()[task]] = true;
    }
}
