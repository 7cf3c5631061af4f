package io.staffplan.store.internal;

import io.staffplan.planning.internal.storage.Requests;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

record SqlRequests(Database database, String tenant) implements Requests {
    @Override
    public void add(@Nullable String project, boolean replan) {
        database.update(
                "INSERT INTO STAFFPLAN_REQUEST (TENANT_, ID_, PROJECT_, REPLAN_) VALUES (?, ?, ?, ?)",
                tenant,
                UUID.randomUUID().toString(),
                project,
                replan);
    }

    @Override
    public List<Request> waiting() {
        return database.list(
                "SELECT ID_, PROJECT_, REPLAN_ FROM STAFFPLAN_REQUEST WHERE TENANT_ = ?",
                row -> new Request(row.getString(1), row.getString(2), row.getBoolean(3)),
                tenant);
    }

    @Override
    public void dismiss(List<Request> answered) {
        String delete = "DELETE FROM STAFFPLAN_REQUEST WHERE TENANT_ = ? AND ID_ = ?";
        database.inTransaction(() -> answered.stream()
                .mapToInt(request -> database.update(delete, tenant, request.id()))
                .sum());
    }
}
