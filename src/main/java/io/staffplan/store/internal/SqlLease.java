package io.staffplan.store.internal;

import io.staffplan.planning.internal.storage.Lease;
import java.time.Duration;
import java.time.Instant;

/** A lease timed by the database's clock, the only one that all nodes share. */
record SqlLease(Database database, String tenant, String node, Duration length) implements Lease {
    @Override
    public boolean hold() {
        return database.inTransaction(() -> {
            if (database.number("SELECT COUNT(*) FROM STAFFPLAN_PORTFOLIO WHERE TENANT_ = ?", tenant) == 0) {
                database.insertIfAbsent("INSERT INTO STAFFPLAN_PORTFOLIO (TENANT_) VALUES (?)", tenant);
            }
            Instant now = database.first(
                            "SELECT CURRENT_TIMESTAMP",
                            row -> row.getTimestamp(1).toInstant())
                    .orElseThrow();
            String take = "UPDATE STAFFPLAN_PORTFOLIO SET LEASE_OWNER_ = ?, LEASE_UNTIL_ = ?"
                    + " WHERE TENANT_ = ? AND (LEASE_OWNER_ = ? OR LEASE_UNTIL_ < ?)";
            return database.update(take, node, now.plus(length), tenant, node, now) == 1;
        });
    }

    @Override
    public void release() {
        database.update(
                "UPDATE STAFFPLAN_PORTFOLIO SET LEASE_OWNER_ = NULL, LEASE_UNTIL_ = 0"
                        + " WHERE TENANT_ = ? AND LEASE_OWNER_ = ?",
                tenant,
                node);
    }
}
