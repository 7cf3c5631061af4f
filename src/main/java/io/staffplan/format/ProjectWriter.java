package io.staffplan.format;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import io.staffplan.format.internal.json.Json;
import io.staffplan.model.Link;
import io.staffplan.model.Pin;
import io.staffplan.model.Progress;
import io.staffplan.model.Project;
import io.staffplan.model.Task;

/** Writes a project as JSON, leaving out what is at its default. */
final class ProjectWriter {
    private ProjectWriter() {}

    static ObjectNode toTree(Project project) {
        ObjectNode tree = Json.object().put("id", project.id());
        Json.putText(tree, "name", project.name());
        Json.putText(tree, "release", project.release());
        Json.putText(tree, "due", project.due());
        Json.putText(tree, "deadline", project.deadline());
        tree.set("lateWeight", Json.number(project.lateWeight()));
        if (project.earlyWeight() != 0) {
            tree.set("earlyWeight", Json.number(project.earlyWeight()));
        }
        tree.set("tasks", Json.array(project.tasks(), ProjectWriter::toTree));
        return tree;
    }

    private static JsonNode toTree(Task task) {
        ObjectNode tree = Json.object().put("id", task.id());
        Json.putText(tree, "name", task.name());
        tree.put("work", Durations.ofEstimate(task.work(), task.workRange()));
        if (!task.workBy().isEmpty()) {
            ObjectNode workBy = tree.putObject("workBy");
            task.workBy().forEach((person, minutes) -> workBy.put(person, Durations.ofWork(minutes)));
        }
        Json.putText(tree, "skill", task.skill());
        Json.putTexts(tree, "candidates", task.candidates());
        Json.putTexts(tree, "notBy", task.notBy());
        Json.putText(tree, "pool", task.pool());
        Json.putTrees(tree, "after", task.after(), ProjectWriter::toTree);
        Json.putTexts(tree, "sameAs", task.sameAs());
        Json.putTexts(tree, "notSameAs", task.notSameAs());
        if (task.waitAfter() != 0) {
            tree.put("waitAfter", Durations.ofElapsed(task.waitAfter()));
        }
        putLiveState(task, tree);
        return tree;
    }

    private static void putLiveState(Task task, ObjectNode tree) {
        Json.putText(tree, "notBefore", task.notBefore());
        Json.putText(tree, "startBy", task.startBy());
        if (!task.pin().equals(Pin.NONE)) {
            ObjectNode pin = tree.putObject("pin");
            Json.putText(pin, "assignee", task.pin().assignee());
            Json.putText(pin, "start", task.pin().start());
        }
        Progress progress = task.progress();
        if (progress != null) {
            Json.putText(tree, "startedAt", progress.startedAt());
            tree.put("remaining", Durations.ofWork(progress.remaining()));
        }
        if (task.tentative()) {
            tree.put("tentative", true);
        }
    }

    private static JsonNode toTree(Link link) {
        Integer maxLag = link.maxLag();
        if (link.minLag() == 0 && maxLag == null) {
            return TextNode.valueOf(link.task());
        }
        ObjectNode tree = Json.object().put("task", link.task());
        if (link.minLag() != 0) {
            tree.put("minLag", Durations.ofElapsed(link.minLag()));
        }
        return maxLag == null ? tree : tree.put("maxLag", Durations.ofElapsed(maxLag));
    }
}
