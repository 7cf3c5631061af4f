package io.staffplan.planning.internal.cycle;

import io.staffplan.model.Pin;
import io.staffplan.model.TaskKey;
import io.staffplan.planning.internal.live.LivePlan;
import io.staffplan.planning.internal.live.Outlook;
import io.staffplan.planning.internal.live.ProjectStatus;
import io.staffplan.planning.internal.live.Settings;
import io.staffplan.planning.internal.storage.Plans.Owed;
import io.staffplan.planning.internal.storage.Requests.Request;
import io.staffplan.planning.internal.storage.Storage;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Commits a version together with all that follows from it, or nothing at all. */
record Publisher(Storage storage, Workflow workflow, Settings settings) {

    /** False if another node has taken over. */
    boolean publish(
            @Nullable LivePlan previous, LivePlan next, Owed owed, List<Request> answered, List<TaskKey> finished) {
        Map<String, Outcome> before = previous == null ? Map.of() : Outcome.allOf(previous);
        Map<String, Outcome> after = Outcome.allOf(next);
        return workflow.inTransaction(() -> {
            if (!storage.plans().append(next, owed)) {
                return false;
            }
            storage.requests().dismiss(answered);
            // The next pass of a loop has the same key, and is not what was pinned.
            Set<TaskKey> pinned = storage.decisions().pins().keySet();
            finished.stream()
                    .filter(pinned::contains)
                    .forEach(key -> storage.decisions().pin(key, Pin.NONE));
            after.forEach((project, outcome) -> {
                Outcome earlier = before.get(project);
                if (!outcome.equals(earlier)) {
                    workflow.enact(project, isLate(outcome) && (earlier == null || !isLate(earlier)));
                }
            });
            cleanUp(next.version().createdAt());
            return true;
        });
    }

    /** Has the variables of each project whose outlook differs rewritten. False if another node has taken over. */
    boolean publish(Map<String, Outlook> before, Map<String, Outlook> after, Owed owed) {
        return workflow.inTransaction(() -> {
            if (!storage.plans().owe(owed)) {
                return false;
            }
            if (!after.equals(before)) {
                storage.plans().storeOutlooks(after);
                Stream.concat(before.keySet().stream(), after.keySet().stream())
                        .distinct()
                        .filter(project -> !Objects.equals(before.get(project), after.get(project)))
                        .forEach(project -> workflow.enact(project, false));
            }
            return true;
        });
    }

    private void cleanUp(Instant now) {
        Instant oldest = now.minus(settings.operation().retention());
        storage.plans().cleanUp(oldest, settings.operation().retainedVersions());
        storage.rosters().cleanUp(oldest);
        storage.decisions().cleanUp();
    }

    private static boolean isLate(Outcome outcome) {
        return outcome.status() == ProjectStatus.LATE;
    }
}
