package io.staffplan.model.internal;

import io.staffplan.model.Assignment;
import io.staffplan.model.Objective;
import io.staffplan.model.ParkedTask;
import io.staffplan.model.Problem;
import io.staffplan.model.Project;
import io.staffplan.model.TaskKey;
import io.staffplan.model.Violation;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The rows of a plan, held against a problem.
 *
 * @param errors broken rules that no plan may break
 * @param violations broken rules that a plan may declare
 */
public record Inspection(List<String> errors, List<Violation> violations, double objective) {
    public static Inspection of(Problem problem, List<Assignment> rows, List<ParkedTask> parked) {
        List<String> errors = new ArrayList<>();
        Timeline timeline = Timeline.of(problem);
        Map<TaskKey, Slot> slots = new SlotReader(problem, timeline, errors).read(rows, parked);
        if (!errors.isEmpty()) {
            return new Inspection(errors, List.of(), 0);
        }
        List<Violation> violations = new ArrayList<>();
        double objective = 0;
        for (Project project : problem.projects()) {
            List<Slot> own = project.tasks().stream()
                    .map(task -> slots.get(project.keyOf(task)))
                    .filter(Objects::nonNull)
                    .toList();
            if (!own.isEmpty()) {
                new ProjectRules(project, own, timeline, errors, violations).check();
                double share = score(problem.objective(), project, own, timeline);
                objective = problem.objective() == Objective.MAKESPAN ? Math.max(objective, share) : objective + share;
            }
        }
        Occupancy.check(problem.roster(), slots.values(), errors);
        return new Inspection(errors, violations, objective);
    }

    private static double score(Objective objective, Project project, List<Slot> slots, Timeline timeline) {
        int end = slots.stream().mapToInt(Slot::projectEnd).max().orElseThrow();
        int lateness = project.due() == null ? 0 : end - timeline.notAfter(project.due());
        double tardiness = project.lateWeight() * Math.max(0, lateness);
        return switch (objective) {
            case TARDINESS -> tardiness;
            case EARLINESS_TARDINESS -> tardiness + project.earlyWeight() * Math.max(0, -lateness);
            case FLOWTIME -> project.lateWeight() * (end - timeline.notBefore(project.release()));
            case MAKESPAN -> end;
            case COST ->
                slots.stream()
                        .mapToDouble(slot -> slot.person().hourlyCost() * slot.work() / 60)
                        .sum();
        };
    }
}
