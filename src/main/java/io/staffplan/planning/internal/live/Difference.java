package io.staffplan.planning.internal.live;

import io.staffplan.model.Assignment;
import io.staffplan.model.TaskKey;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How one task differs between two plans.
 *
 * @param before null for a task that is new
 * @param after null for a task that is done, dropped or parked
 */
public record Difference(
        TaskKey key, @Nullable Assignment before, @Nullable Assignment after) {

    /** The tasks whose person or times differ: those of the later plan in its order, then those that are gone. */
    public static List<Difference> between(List<Assignment> earlier, List<Assignment> later) {
        Map<TaskKey, Assignment> left = new LinkedHashMap<>();
        earlier.forEach(row -> left.put(row.key(), row));
        List<Difference> differences = new ArrayList<>();
        for (Assignment row : later) {
            Assignment before = left.remove(row.key());
            Difference difference = new Difference(row.key(), before, row);
            if (before == null
                    || difference.isMoved()
                    || difference.isReassigned()
                    || !before.end().equals(row.end())) {
                differences.add(difference);
            }
        }
        left.values().forEach(row -> differences.add(new Difference(row.key(), row, null)));
        return differences;
    }

    public boolean isMoved() {
        return before != null && after != null && !before.start().equals(after.start());
    }

    public boolean isReassigned() {
        return before != null && after != null && !before.assignee().equals(after.assignee());
    }
}
