package io.staffplan.planning.internal.cycle;

import io.staffplan.model.Assignment;
import io.staffplan.model.Project;
import io.staffplan.model.Roster;
import io.staffplan.planning.internal.live.LivePlan;
import io.staffplan.planning.internal.state.Insights;
import io.staffplan.planning.internal.state.MappedProject;
import io.staffplan.planning.internal.storage.TaskNote;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What the life of a plan needs from the process engine, for one tenant. */
public interface Workflow {
    /** By the engine's clock. */
    Instant now();

    /** The roster with the skills that the engine's groups add. */
    Roster withGroups(Roster roster);

    /** The running projects, suspended ones included. */
    List<MappedProject> projects(Roster roster, Instant now, Insights insights, boolean withRoutes);

    /** What an instance of a process's latest version would add if it started now; empty if there is no such process. */
    Optional<Project> newProject(String processKey, String projectId, Map<String, Object> variables, Roster roster);

    Insights insights(Roster roster, Instant now);

    /** Runs the work as one transaction, which the storage joins. */
    <T> T inTransaction(Supplier<T> work);

    /** The project that an open task of the engine belongs to, if that is one of this tenant's. */
    Optional<String> projectOfTask(String taskId);

    /** Stores a request, and wakes the worker once it is committed. */
    void request(@Nullable String project, boolean replan);

    /** Has the current plan written into a project, once this transaction is committed. */
    void enact(String project, boolean turnedLate);

    /** Whether an open task should have been given to somebody by now, and has not. */
    boolean awaitsAssignee(LivePlan plan, Assignment row, TaskNote note);
}
