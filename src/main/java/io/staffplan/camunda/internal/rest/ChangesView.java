package io.staffplan.camunda.internal.rest;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.staffplan.format.internal.json.Json;
import io.staffplan.model.Plan;
import io.staffplan.model.Problem;
import io.staffplan.model.TaskKey;
import io.staffplan.planning.internal.live.Difference;
import io.staffplan.planning.internal.live.ProjectPlan;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** What differs between two plans: two versions, or the live plan and a trial. */
final class ChangesView {
    /** One of the two. */
    record Side(Problem problem, Plan plan) {}

    private record Trouble(TaskKey key, String kind, String reason) {}

    private final Side before;
    private final Side after;
    private final Predicate<String> visible;
    private final TaskIndex tasks;

    ChangesView(Side before, Side after, Predicate<String> visible) {
        this.before = before;
        this.after = after;
        this.visible = visible;
        tasks = new TaskIndex(before.problem(), after.problem());
    }

    ObjectNode tree() {
        List<Difference> differences = Difference.between(
                        before.plan().tasks(), after.plan().tasks())
                .stream()
                .filter(difference -> visible.test(difference.key().project()))
                .toList();
        ObjectNode tree = Json.object();
        tree.set("projects", projects());
        tree.set("tasks", Json.array(differences, this::task));
        return tree.set("troubles", Views.texts(newTroubles()));
    }

    private JsonNode projects() {
        Map<String, ObjectNode> projects = new LinkedHashMap<>();
        addProjects(before, "Before", projects);
        addProjects(after, "After", projects);
        return Json.array(List.copyOf(projects.values()), project -> project);
    }

    private void addProjects(Side side, String suffix, Map<String, ObjectNode> projects) {
        ProjectPlan.split(side.problem(), side.plan()).forEach((id, part) -> {
            if (visible.test(id)) {
                ObjectNode tree = projects.computeIfAbsent(id, key -> Json.object());
                tree.setAll(Views.named(part.project()));
                Json.putText(tree, "end" + suffix, part.end());
                tree.put("status" + suffix, part.status().id());
            }
        });
    }

    private JsonNode task(Difference difference) {
        ObjectNode tree = tasks.named(difference.key()).put("change", kindOf(difference));
        if (difference.before() != null) {
            tree.set("before", Views.placement(difference.before()));
        }
        if (difference.after() != null) {
            tree.set("after", Views.placement(difference.after()));
        }
        return tree;
    }

    private static String kindOf(Difference difference) {
        if (difference.before() == null) {
            return "added";
        }
        if (difference.after() == null) {
            return "removed";
        }
        return difference.isReassigned() ? "reassigned" : "moved";
    }

    private List<String> newTroubles() {
        List<Trouble> old = troublesOf(before.plan());
        return troublesOf(after.plan()).stream()
                .filter(trouble -> visible.test(trouble.key().project()))
                .filter(trouble -> old.stream()
                        .noneMatch(known -> known.key().equals(trouble.key())
                                && known.kind().equals(trouble.kind())))
                .map(trouble -> tasks.inWords(trouble.key()) + ": " + trouble.reason())
                .toList();
    }

    private static List<Trouble> troublesOf(Plan plan) {
        return Stream.concat(
                        plan.parked().stream()
                                .filter(parked -> parked.key().equals(parked.cause()))
                                .map(parked -> new Trouble(parked.key(), "parked", parked.reason())),
                        plan.violations().stream()
                                .map(broken ->
                                        new Trouble(broken.key(), broken.rule().id(), broken.reason())))
                .toList();
    }
}
