package io.staffplan.planning.internal.cycle;

import io.staffplan.model.Fault;
import io.staffplan.model.Plan;
import io.staffplan.model.PlanCheck;
import io.staffplan.model.Problem;
import io.staffplan.model.Project;
import io.staffplan.model.Task;
import io.staffplan.model.TaskKey;
import io.staffplan.planning.internal.live.Difference;
import io.staffplan.planning.internal.live.LivePlan;
import io.staffplan.planning.internal.live.ProjectState;
import io.staffplan.planning.internal.live.Remark;
import io.staffplan.planning.internal.live.Response;
import io.staffplan.planning.internal.live.TaskState;
import io.staffplan.planning.internal.live.Version;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A problem, with what else is known about its projects and tasks. */
record Situation(
        Problem problem, Map<TaskKey, TaskState> tasks, Map<String, ProjectState> instances, List<Remark> warnings) {

    /** One project as people left it: its tasks have their estimates, and only the pins that somebody decided. */
    record Part(Project project, Map<String, TaskState> tasks, ProjectState instance, List<String> warnings) {

        /** As it was when a plan was made. */
        static Part in(LivePlan plan, Project project) {
            Map<String, TaskState> states = new LinkedHashMap<>();
            List<Task> tasks = new ArrayList<>();
            for (Task task : project.tasks()) {
                TaskState state = plan.stateOf(project.keyOf(task));
                states.put(task.id(), state);
                tasks.add(task.toBuilder()
                        .work(state.estimate())
                        .notBefore(state.notBefore())
                        .pin(state.pin())
                        .progress(null)
                        .build());
            }
            List<String> warnings = plan.warnings().stream()
                    .filter(warning -> project.id().equals(warning.project()))
                    .map(Remark::text)
                    .toList();
            return new Part(project.toBuilder().tasks(tasks).build(), states, plan.instanceOf(project.id()), warnings);
        }
    }

    /** Adds projects to a problem that has none. A malformed one is left out with a warning, and spoils no other. */
    static Situation of(Problem empty, List<Part> parts, List<Remark> otherWarnings) {
        boolean allSound = empty.withProjects(parts.stream().map(Part::project).toList())
                .faults()
                .isEmpty();
        List<Project> projects = new ArrayList<>();
        Map<TaskKey, TaskState> tasks = new LinkedHashMap<>();
        Map<String, ProjectState> instances = new LinkedHashMap<>();
        List<Remark> warnings = new ArrayList<>(otherWarnings);
        for (Part part : parts) {
            Project project = part.project();
            List<Fault> faults =
                    allSound ? List.of() : empty.withProjects(List.of(project)).faults();
            // A fault's reason may name the time of day, and a warning has to stay the same while the state does.
            faults.forEach(fault -> warnings.add(new Remark(
                    project.id(),
                    project.label() + " is left out of the plan, because of " + fault.name() + ": \"" + fault.value()
                            + "\". " + fault.fix())));
            if (faults.isEmpty()) {
                projects.add(project);
                part.tasks().forEach((task, state) -> tasks.put(new TaskKey(project.id(), task), state));
                instances.put(project.id(), part.instance());
                part.warnings().forEach(text -> warnings.add(new Remark(project.id(), text)));
            }
        }
        return new Situation(empty.withProjects(projects), tasks, instances, warnings);
    }

    TaskState stateOf(TaskKey key) {
        return Objects.requireNonNull(tasks.get(key), key::toString);
    }

    Situation with(Problem changed) {
        return new Situation(changed, tasks, instances, warnings);
    }

    /** The version that follows the previous one, with this plan. */
    LivePlan published(@Nullable LivePlan previous, Plan plan, Response response, List<Remark> causes, Instant at) {
        List<Difference> differences = Difference.between(
                previous == null ? List.of() : previous.plan().tasks(), plan.tasks());
        Version version = new Version(
                previous == null ? 1 : previous.version().number() + 1,
                at,
                response,
                causes,
                plan.objective(),
                plan.robustness(),
                (int) differences.stream().filter(Difference::isMoved).count(),
                (int) differences.stream().filter(Difference::isReassigned).count());
        return new LivePlan(
                version, problem, PlanCheck.requireValid(problem, plan), tasks, instances, warnings, differences);
    }
}
