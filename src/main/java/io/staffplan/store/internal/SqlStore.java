package io.staffplan.store.internal;

import io.staffplan.planning.internal.storage.Storage;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** The tables of all portfolios, as one node sees them. An empty {@code Optional} stands for no tenant. */
public final class SqlStore {
    private final Database database;
    private final String node;
    private final Duration leaseTime;

    public SqlStore(Database database, String node, Duration leaseTime) {
        this.database = database;
        this.node = node;
        this.leaseTime = leaseTime;
    }

    /** It caches the current plan, so keep it. */
    public Storage storageOf(Optional<String> tenantId) {
        String tenant = tenantId.orElse("");
        return new Storage(
                new SqlRosters(database, tenant),
                new SqlPlans(database, tenant, node),
                new SqlLease(database, tenant, node, leaseTime),
                new SqlRequests(database, tenant),
                new SqlDecisions(database, tenant));
    }

    /** Those with a roster or a plan. */
    public List<Optional<String>> tenants() {
        return tenants("SELECT TENANT_ FROM STAFFPLAN_ROSTER UNION SELECT TENANT_ FROM STAFFPLAN_PORTFOLIO"
                + " WHERE VERSION_ > 0 ORDER BY 1");
    }

    public List<Optional<String>> tenantsWithRequests() {
        return tenants("SELECT DISTINCT TENANT_ FROM STAFFPLAN_REQUEST ORDER BY 1");
    }

    public List<Optional<String>> tenantsOwedWork() {
        return tenants("SELECT TENANT_ FROM STAFFPLAN_PORTFOLIO WHERE OWED_ <> 'NOTHING' ORDER BY 1");
    }

    public long waitingRequests() {
        return database.number("SELECT COUNT(*) FROM STAFFPLAN_REQUEST");
    }

    private List<Optional<String>> tenants(String sql) {
        return database.list(sql, row -> Optional.of(row.getString(1)).filter(id -> !id.isEmpty()));
    }
}
