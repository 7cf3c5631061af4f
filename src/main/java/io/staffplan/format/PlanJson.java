package io.staffplan.format;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.staffplan.format.internal.json.Fields;
import io.staffplan.format.internal.json.Json;
import io.staffplan.format.internal.shop.ShopProblem;
import io.staffplan.format.internal.text.LocalZone;
import io.staffplan.format.internal.text.Values;
import io.staffplan.model.Assignment;
import io.staffplan.model.ParkedTask;
import io.staffplan.model.Plan;
import io.staffplan.model.PlanStatus;
import io.staffplan.model.Problem;
import io.staffplan.model.PublicApi;
import io.staffplan.model.TaskKey;
import io.staffplan.model.Violation;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.function.Function;

/**
 * A plan as JSON. Only {@code tasks} is required, and other fields than a plan's own are ignored, so that live plans and
 * those of other programs can be read. A plan that claims no objective is read with NaN for it.
 */
@PublicApi
public final class PlanJson {
    private static final String SUBJECT = "The plan";

    private PlanJson() {}

    public static Plan read(byte[] file) {
        return read(Json.parse(SUBJECT, file));
    }

    public static Plan read(String text) {
        return read(Json.parse(SUBJECT, text));
    }

    public static Plan read(JsonNode tree) {
        return Fields.read(SUBJECT, tree, fields -> planOf(fields, Instant.EPOCH, ZoneOffset.UTC));
    }

    /** Reads a plan of this problem. A time that is a whole number counts minutes from the problem's start. */
    public static Plan read(byte[] file, Problem problem) {
        return Fields.read(
                SUBJECT, Json.parse(SUBJECT, file), fields -> planOf(fields, problem.start(), LocalZone.of(problem)));
    }

    public static String write(Plan plan) {
        return Json.pretty(toTree(plan));
    }

    /** The tree's {@code tasks} are in the order of the plan's. */
    public static ObjectNode toTree(Plan plan) {
        return toTree(plan, PlanJson::toTree);
    }

    /** The same for a shop, whose times are whole numbers. */
    static ObjectNode toShopTree(Plan plan) {
        return toTree(
                plan,
                row -> toTree(row)
                        .put("start", ShopProblem.unitsOf(row.start()))
                        .put("end", ShopProblem.unitsOf(row.end())));
    }

    public static ObjectNode toTree(Assignment row) {
        ObjectNode tree = toTree(row.key()).put("assignee", row.assignee());
        if (row.operator() != null) {
            tree.put("operator", row.operator());
        }
        return tree.put("start", row.start().toString())
                .put("end", row.end().toString())
                .put("buffer", row.buffer());
    }

    public static ObjectNode toTree(ParkedTask parked) {
        ObjectNode tree = toTree(parked.key());
        tree.set("cause", toTree(parked.cause()));
        return tree.put("reason", parked.reason()).put("fix", parked.fix());
    }

    public static ObjectNode toTree(Violation violation) {
        ObjectNode tree = toTree(violation.key()).put("rule", violation.rule().id());
        Json.putText(tree, "other", violation.other());
        tree.set("minutes", Json.number((double) violation.minutes()));
        return tree.put("reason", violation.reason()).put("fix", violation.fix());
    }

    public static ObjectNode toTree(TaskKey key) {
        return Json.object().put("project", key.project()).put("task", key.task());
    }

    private static ObjectNode toTree(Plan plan, Function<Assignment, JsonNode> row) {
        ObjectNode tree = Json.object()
                .put("format", Json.FORMAT)
                .put("status", plan.status().id());
        boolean scored = plan.status().hasPlan() && Double.isFinite(plan.objective());
        tree.set("objective", scored ? Json.number(plan.objective()) : null);
        tree.set("lowerBound", Double.isFinite(plan.lowerBound()) ? Json.number(plan.lowerBound()) : null);
        tree.set("solveMillis", Json.number((double) plan.solveMillis()));
        tree.set("robustness", Json.number(plan.robustness()));
        tree.set("tasks", Json.array(plan.tasks(), row));
        Json.putTrees(tree, "parked", plan.parked(), PlanJson::toTree);
        Json.putTrees(tree, "violations", plan.violations(), PlanJson::toTree);
        return tree;
    }

    private static Plan planOf(Fields fields, Instant origin, ZoneId zone) {
        fields.allowOthers();
        fields.requireKnownFormat(SUBJECT);
        PlanStatus status = fields.value("status", text -> Values.oneOf(text, PlanStatus.values(), PlanStatus::id))
                .orElse(PlanStatus.FEASIBLE);
        if (status.hasPlan()) {
            fields.require("tasks");
        }
        return new Plan(
                status,
                fields.number("objective").orElse(status.hasPlan() ? Double.NaN : 0),
                fields.number("lowerBound").orElse(0.0),
                fields.number("solveMillis").orElse(0.0).longValue(),
                fields.number("robustness").orElse(0.0),
                fields.objects("tasks", "row", row -> rowOf(row, text -> timeOf(text, origin, zone))),
                fields.objects("parked", "parked task", PlanJson::parkedOf),
                fields.objects("violations", "violation", PlanJson::violationOf));
    }

    private static Assignment rowOf(Fields fields, Function<String, Instant> time) {
        return new Assignment(
                keyOf(fields),
                fields.require("assignee", "start", "end").text("assignee").orElse(""),
                fields.whole("operator").orElse(null),
                fields.value("start", time).orElse(Instant.EPOCH),
                fields.value("end", time).orElse(Instant.EPOCH),
                fields.whole("buffer").orElse(0));
    }

    private static Instant timeOf(String text, Instant origin, ZoneId zone) {
        boolean isNumber = text.lastIndexOf('-') <= 0 && text.indexOf(':') < 0;
        return isNumber ? origin.plus(Duration.ofMinutes(Values.whole(text))) : Dates.start(text, zone);
    }

    private static ParkedTask parkedOf(Fields fields) {
        TaskKey key = keyOf(fields);
        return new ParkedTask(
                key,
                fields.object("cause", PlanJson::keyOf).orElse(key),
                fields.text("reason").orElse(""),
                fields.text("fix").orElse(""));
    }

    private static Violation violationOf(Fields fields) {
        return new Violation(
                fields.require("rule")
                        .value("rule", text -> Values.oneOf(text, Violation.Rule.values(), Violation.Rule::id))
                        .orElse(Violation.Rule.DEADLINE),
                keyOf(fields),
                fields.text("other").orElse(null),
                fields.number("minutes").orElse(0.0).longValue(),
                fields.text("reason").orElse(""),
                fields.text("fix").orElse(""));
    }

    private static TaskKey keyOf(Fields fields) {
        fields.require("project", "task");
        return new TaskKey(
                fields.text("project").orElse(""), fields.text("task").orElse(""));
    }
}
