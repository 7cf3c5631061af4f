package io.staffplan.planning.internal.storage;

import io.staffplan.planning.internal.live.LivePlan;
import io.staffplan.planning.internal.live.Outlook;
import io.staffplan.planning.internal.live.Version;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The versions of a plan. Only the holder of the {@link Lease} can change them. */
public interface Plans {
    /** The work that is still owed to the current version. Each step includes those before it. */
    enum Owed {
        NOTHING,
        FORECAST,
        IMPROVEMENT
    }

    Optional<LivePlan> current();

    Optional<LivePlan> find(long version);

    /** Newest first. */
    List<Version> versions(int firstResult, int maxResults);

    long count();

    /** Stores the next version. False, with nothing stored, if the lease is lost or that version exists. */
    boolean append(LivePlan plan, Owed owed);

    Owed owed();

    /** False if the lease is lost. */
    boolean owe(Owed owed);

    /** The forecast that the variables show, by project. */
    Map<String, Outlook> outlooks();

    void storeOutlooks(Map<String, Outlook> outlooks);

    /** Deletes the versions from before that moment, and all beyond the given count; but never the current one. */
    void cleanUp(Instant before, int mostKept);
}
