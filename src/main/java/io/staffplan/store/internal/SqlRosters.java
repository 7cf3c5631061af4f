package io.staffplan.store.internal;

import io.staffplan.model.Roster;
import io.staffplan.planning.internal.storage.Rosters;
import java.time.Instant;

/** The primary key decides between two writers: only one of them can insert the next version. */
record SqlRosters(Database database, String tenant) implements Rosters {
    @Override
    public boolean append(Stored next, Instant now) {
        return database.insertIfAbsent(
                "INSERT INTO STAFFPLAN_ROSTER (TENANT_, VERSION_, CREATED_, ROSTER_) VALUES (?, ?, ?, ?)",
                tenant,
                next.version(),
                now,
                StoredJson.write(next.roster()));
    }

    @Override
    public void cleanUp(Instant before) {
        database.update(
                "DELETE FROM STAFFPLAN_ROSTER WHERE TENANT_ = ? AND CREATED_ < ?"
                        + " AND VERSION_ < (SELECT MAX(VERSION_) FROM STAFFPLAN_ROSTER WHERE TENANT_ = ?)",
                tenant,
                before,
                tenant);
    }

    @Override
    public Stored newest() {
        return database.first(
                        "SELECT VERSION_, ROSTER_ FROM STAFFPLAN_ROSTER WHERE TENANT_ = ? ORDER BY VERSION_ DESC LIMIT 1",
                        row -> new Stored(row.getLong(1), StoredJson.read(row.getBytes(2), Roster.class)),
                        tenant)
                .orElse(new Stored(0, Roster.EMPTY));
    }
}
