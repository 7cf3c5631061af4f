package io.staffplan.store.internal;

import io.staffplan.planning.internal.live.LivePlan;
import io.staffplan.planning.internal.live.Outlook;
import io.staffplan.planning.internal.live.Version;
import io.staffplan.planning.internal.storage.Plans;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The portfolio's row names the current version, and is the fence that a node without the lease cannot pass. */
final class SqlPlans implements Plans {
    private record Outlooks(Map<String, Outlook> projects) {}

    /** The summary tells a version from one with the same number that was rolled back. */
    private record Cached(byte[] summary, LivePlan plan) {}

    private final Database database;
    private final String tenant;
    private final String node;
    private volatile @Nullable Cached latest;

    SqlPlans(Database database, String tenant, String node) {
        this.database = database;
        this.tenant = tenant;
        this.node = node;
    }

    @Override
    public Optional<LivePlan> current() {
        return database.inTransaction(() -> database.first(
                        "SELECT VERSION_, SUMMARY_ FROM STAFFPLAN_PLAN WHERE TENANT_ = ? ORDER BY VERSION_ DESC LIMIT 1",
                        row -> Map.entry(row.getLong(1), row.getBytes(2)),
                        tenant)
                .flatMap(newest -> cached(newest.getKey(), newest.getValue())));
    }

    private Optional<LivePlan> cached(long version, byte[] summary) {
        Cached known = latest;
        if (known != null && Arrays.equals(known.summary(), summary)) {
            return Optional.of(known.plan());
        }
        Optional<LivePlan> loaded = find(version);
        loaded.ifPresent(plan -> latest = new Cached(summary, plan));
        // A version that was cleaned up in the meantime has a successor.
        return loaded.or(this::current);
    }

    @Override
    public Optional<LivePlan> find(long version) {
        return database.first(
                "SELECT SUMMARY_, PLAN_ FROM STAFFPLAN_PLAN WHERE TENANT_ = ? AND VERSION_ = ?",
                row -> StoredJson.read(row.getBytes(2), StoredPlan.class).as(summaryOf(row)),
                tenant,
                version);
    }

    @Override
    public List<Version> versions(int firstResult, int maxResults) {
        return database.list(
                "SELECT SUMMARY_ FROM STAFFPLAN_PLAN WHERE TENANT_ = ? ORDER BY VERSION_ DESC LIMIT ? OFFSET ?",
                SqlPlans::summaryOf,
                tenant,
                maxResults,
                firstResult);
    }

    @Override
    public long count() {
        return database.number("SELECT COUNT(*) FROM STAFFPLAN_PLAN WHERE TENANT_ = ?", tenant);
    }

    @Override
    public boolean append(LivePlan plan, Owed owed) {
        Version version = plan.version();
        byte[] summary = StoredJson.write(version);
        byte[] body = StoredJson.write(StoredPlan.of(plan));
        return database.inTransaction(() -> {
            String advance = "UPDATE STAFFPLAN_PORTFOLIO SET VERSION_ = VERSION_ + 1, OWED_ = ?"
                    + " WHERE TENANT_ = ? AND LEASE_OWNER_ = ? AND VERSION_ = ?";
            if (database.update(advance, owed.name(), tenant, node, version.number() - 1) == 0) {
                return false;
            }
            database.update(
                    "INSERT INTO STAFFPLAN_PLAN (TENANT_, VERSION_, CREATED_, SUMMARY_, PLAN_) VALUES (?, ?, ?, ?, ?)",
                    tenant,
                    version.number(),
                    version.createdAt(),
                    summary,
                    body);
            latest = new Cached(summary, plan);
            return true;
        });
    }

    @Override
    public Owed owed() {
        return database.first(
                        "SELECT OWED_ FROM STAFFPLAN_PORTFOLIO WHERE TENANT_ = ?",
                        row -> Owed.valueOf(row.getString(1)),
                        tenant)
                .orElse(Owed.NOTHING);
    }

    @Override
    public boolean owe(Owed owed) {
        String sql = "UPDATE STAFFPLAN_PORTFOLIO SET OWED_ = ? WHERE TENANT_ = ? AND LEASE_OWNER_ = ?";
        return database.update(sql, owed.name(), tenant, node) == 1;
    }

    @Override
    public Map<String, Outlook> outlooks() {
        return database.first(
                        "SELECT OUTLOOKS_ FROM STAFFPLAN_PORTFOLIO WHERE TENANT_ = ? AND OUTLOOKS_ IS NOT NULL",
                        row -> StoredJson.read(row.getBytes(1), Outlooks.class).projects(),
                        tenant)
                .orElse(Map.of());
    }

    @Override
    public void storeOutlooks(Map<String, Outlook> outlooks) {
        database.update(
                "UPDATE STAFFPLAN_PORTFOLIO SET OUTLOOKS_ = ? WHERE TENANT_ = ? AND LEASE_OWNER_ = ?",
                StoredJson.write(new Outlooks(outlooks)),
                tenant,
                node);
    }

    @Override
    public void cleanUp(Instant before, int mostKept) {
        long current = database.number("SELECT VERSION_ FROM STAFFPLAN_PORTFOLIO WHERE TENANT_ = ?", tenant);
        database.update(
                "DELETE FROM STAFFPLAN_PLAN WHERE TENANT_ = ? AND VERSION_ < ? AND (CREATED_ < ? OR VERSION_ <= ?)",
                tenant,
                current,
                before,
                current - mostKept);
    }

    private static Version summaryOf(ResultSet row) throws SQLException {
        return StoredJson.read(row.getBytes("SUMMARY_"), Version.class);
    }
}
