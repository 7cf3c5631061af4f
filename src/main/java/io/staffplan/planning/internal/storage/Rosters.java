package io.staffplan.planning.internal.storage;

import io.staffplan.model.Roster;
import java.time.Instant;

/** The versions of a roster. */
public interface Rosters {
    /** Version 0 is the empty roster that a portfolio begins with. */
    record Stored(long version, Roster roster) {}

    Stored newest();

    default Roster current() {
        return newest().roster();
    }

    /** False if that version exists, because another change came first. */
    boolean append(Stored next, Instant now);

    /** Deletes the versions from before that moment, but never the newest. */
    void cleanUp(Instant before);
}
