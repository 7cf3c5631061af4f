package io.staffplan.model;

/** Names a task within a problem. */
@PublicApi
public record TaskKey(String project, String task) {
    @Override
    public String toString() {
        return project + "/" + task;
    }
}
