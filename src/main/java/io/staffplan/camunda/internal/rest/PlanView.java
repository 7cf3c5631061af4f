package io.staffplan.camunda.internal.rest;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.staffplan.format.PlanJson;
import io.staffplan.format.internal.json.Json;
import io.staffplan.model.Assignment;
import io.staffplan.model.Plan;
import io.staffplan.model.Problem;
import io.staffplan.model.Project;
import io.staffplan.planning.internal.live.LivePlan;
import io.staffplan.planning.internal.live.ProjectPlan;
import io.staffplan.planning.internal.live.ProjectStatus;
import io.staffplan.planning.internal.live.Remark;
import io.staffplan.planning.internal.live.Version;
import io.staffplan.robust.BufferOptions;
import io.staffplan.robust.Buffers;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** A live plan and its versions, as far as the caller may read them. */
final class PlanView {
    private static final Comparator<ProjectPlan> WORST_FIRST = Comparator.comparing(
                    (ProjectPlan part) -> part.status() != ProjectStatus.BLOCKED)
            .thenComparing(part -> part.status() != ProjectStatus.LATE)
            .thenComparing(part -> lateMinutes(part).orElse(Long.MIN_VALUE), Comparator.reverseOrder());

    private PlanView() {}

    /** What the caller may read, narrowed by the parameter {@code project}. */
    static Sight askedFor(Call call, LivePlan live) {
        Sight sight = call.sightOf(live);
        return call.parameters(query -> query.text("project"))
                .map(sight::narrowedTo)
                .orElse(sight);
    }

    static JsonNode of(Call call, LivePlan live) {
        Sight sight = askedFor(call, live);
        Plan shown = sight.plan();
        RowView rows = new RowView(live);
        ObjectNode tree = Json.object().put("format", Json.FORMAT).put("version", 0);
        if (live.version().number() > 0) {
            tree.setAll(summaries(call, List.of(live.version())).get(0));
        }
        tree.put("status", shown.status().id())
                .put("solveMillis", shown.solveMillis())
                .put("robustness", shown.robustness())
                .put("start", live.problem().start().toString())
                .put("zone", Views.nameOf(live.problem().zone()));
        if (call.isPlanner()) {
            tree.set("objective", Json.number(live.plan().objective()));
            tree.set("lowerBound", Json.number(live.plan().lowerBound()));
        }
        tree.set("projects", projects(sight));
        tree.set(
                "staff",
                Json.array(
                        live.problem().roster().staff(),
                        person -> Views.named(person).put("capacity", person.capacity())));
        tree.set("tasks", Json.array(shown.tasks(), rows::of));
        tree.set("busy", Json.array(call.query().has("project") ? List.of() : sight.hiddenRows(), Views::placement));
        tree.set("warnings", Views.texts(sight.warnings()));
        tree.set("parked", Json.array(shown.parked(), rows::of));
        tree.set("violations", Json.array(shown.violations(), PlanJson::toTree));
        return tree;
    }

    static List<ObjectNode> summaries(Call call, List<Version> versions) {
        Set<String> readable = call.caller()
                .readable(versions.stream()
                        .flatMap(version -> version.causes().stream())
                        .map(Remark::project)
                        .filter(Objects::nonNull)
                        .toList());
        return versions.stream()
                .map(version -> summary(version, readable, call.isPlanner()))
                .toList();
    }

    private static ObjectNode summary(Version version, Set<String> readable, boolean withScore) {
        ObjectNode tree = Json.object()
                .put("version", version.number())
                .put("createdAt", version.createdAt().toString())
                .put("cause", version.cause(readable::contains))
                .put("response", version.response().id())
                .put("robustness", version.robustness())
                .put("moved", version.moved())
                .put("reassigned", version.reassigned());
        return withScore ? tree.set("objective", Json.number(version.objective())) : tree;
    }

    private static JsonNode projects(Sight sight) {
        Problem whole = sight.whole().problem();
        BufferOptions delays = BufferOptions.live(0);
        BufferOptions sameForAll = delays.withMaxDelay(delays.maxDelayFor(whole));
        List<ProjectPlan> parts = sight.whole().projects().values().stream()
                .filter(part -> sight.projects().contains(part.project().id()))
                .sorted(WORST_FIRST)
                .toList();
        return Json.array(
                parts, part -> project(part).put("robustness", Buffers.robustnessOf(whole, part.rows(), sameForAll)));
    }

    private static ObjectNode project(ProjectPlan part) {
        Project project = part.project();
        ObjectNode tree = Views.named(project).put("status", part.status().id());
        Json.putText(tree, "release", project.release());
        Json.putText(tree, "deadline", project.deadline());
        part.rows().stream()
                .map(Assignment::start)
                .min(Comparator.naturalOrder())
                .ifPresent(start -> tree.put("start", start.toString()));
        Json.putText(tree, "end", part.end());
        lateMinutes(part).ifPresent(minutes -> tree.put("lateMinutes", minutes));
        return tree.set("lateWeight", Json.number(project.lateWeight()));
    }

    private static Optional<Long> lateMinutes(ProjectPlan part) {
        Instant due = part.project().due();
        Instant end = part.end();
        return due == null || end == null ? Optional.empty() : Optional.of(ChronoUnit.MINUTES.between(due, end));
    }
}
