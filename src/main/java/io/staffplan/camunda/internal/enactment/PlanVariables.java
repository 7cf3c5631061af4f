package io.staffplan.camunda.internal.enactment;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.staffplan.format.PlanJson;
import io.staffplan.model.Assignment;
import io.staffplan.model.Plan;
import io.staffplan.model.PlanStatus;
import io.staffplan.planning.internal.cycle.Outcome;
import io.staffplan.planning.internal.live.Outlook;
import io.staffplan.planning.internal.live.ProjectStatus;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Comparator;
import java.util.Date;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.camunda.bpm.engine.impl.context.Context;
import org.camunda.bpm.engine.impl.persistence.entity.ExecutionEntity;
import org.camunda.bpm.engine.impl.util.ClockUtil;
import org.camunda.bpm.engine.variable.Variables;
import org.camunda.bpm.engine.variable.value.SerializableValue;
import org.camunda.bpm.engine.variable.value.TypedValue;
import org.camunda.spin.plugin.variable.SpinValues;
import org.jspecify.annotations.Nullable;

/** The variables that the plan gives a project. */
public final class PlanVariables {
    private static final String PLAN = "staffingPlan";
    private static final String END = "staffingEnd";
    private static final String ON_TIME = "staffingOnTime";
    private static final String ROBUSTNESS = "staffingRobustness";
    private static final String STATUS = "staffingStatus";
    private static final String P50 = "staffingEndP50";
    private static final String P80 = "staffingEndP80";
    private static final String P95 = "staffingEndP95";
    private static final String ON_TIME_CHANCE = "staffingOnTimeChance";
    private static final Set<String> NAMES =
            Set.of(PLAN, END, ON_TIME, ROBUSTNESS, STATUS, P50, P80, P95, ON_TIME_CHANCE);

    private PlanVariables() {}

    public static boolean isOutput(String name) {
        return NAMES.contains(name);
    }

    /** The variables that the instance lacks, or has with another value. Each write is a row of history. */
    public static Map<String, Object> changed(ExecutionEntity instance, Outcome outcome, @Nullable Outlook outlook) {
        Map<String, TypedValue> wanted = new LinkedHashMap<>();
        wanted.put(PLAN, json(rowsOf(outcome)));
        boolean nothingLeft = outcome.steps().isEmpty() && outcome.end() == null;
        // With its work done, a project keeps the verdict that it had.
        if (!nothingLeft || !instance.hasVariableLocal(STATUS)) {
            wanted.put(END, date(nothingLeft ? ClockUtil.getCurrentTime().toInstant() : outcome.end()));
            wanted.put(ON_TIME, Variables.booleanValue(outcome.status() == ProjectStatus.PLANNED));
            wanted.put(ROBUSTNESS, Variables.doubleValue(outcome.robustness()));
            wanted.put(STATUS, Variables.stringValue(outcome.status().id()));
        }
        if (outlook != null || (outcome.status() == ProjectStatus.BLOCKED && instance.hasVariableLocal(P50))) {
            wanted.put(P50, date(outlook == null ? null : outlook.p50()));
            wanted.put(P80, date(outlook == null ? null : outlook.p80()));
            wanted.put(P95, date(outlook == null ? null : outlook.p95()));
            wanted.put(ON_TIME_CHANCE, Variables.doubleValue(outlook == null ? 0 : outlook.onTimeChance()));
        }
        wanted.entrySet().removeIf(entry -> {
            TypedValue present = instance.getVariableLocalTyped(entry.getKey(), false);
            return present != null && Objects.deepEquals(contentOf(present), contentOf(entry.getValue()));
        });
        return new LinkedHashMap<>(wanted);
    }

    /** It names no version, so that it stays the same while the project's own rows do. */
    private static String rowsOf(Outcome outcome) {
        List<Outcome.Step> planned = outcome.steps().stream()
                .filter(step -> step.row() != null)
                .sorted(Comparator.comparing(
                        step -> Objects.requireNonNull(step.row()).start()))
                .toList();
        List<Assignment> rows =
                planned.stream().map(step -> Objects.requireNonNull(step.row())).toList();
        ObjectNode json = PlanJson.toTree(
                new Plan(PlanStatus.FEASIBLE, 0, 0, 0, 0, rows, outcome.parked(), outcome.violations()));
        json.retain("format", "tasks", "parked", "violations");
        JsonNode tasks = json.path("tasks");
        for (int at = 0; at < planned.size(); at++) {
            Outcome.Step step = planned.get(at);
            ObjectNode row =
                    ((ObjectNode) tasks.get(at)).put("name", step.name()).put("tentative", step.tentative());
            if (step.state().taskId() != null) {
                row.put("taskId", step.state().taskId());
            }
        }
        return json.toString();
    }

    /** Without Spin it is bytes, because a string variable holds only 4,000 characters. */
    private static TypedValue json(String text) {
        boolean hasSpin =
                Context.getProcessEngineConfiguration().getVariableSerializers().getSerializerByName("json") != null;
        return hasSpin ? Spin.json(text) : Variables.byteArrayValue(text.getBytes(StandardCharsets.UTF_8));
    }

    private static TypedValue date(@Nullable Instant moment) {
        return Variables.dateValue(moment == null ? null : Date.from(moment));
    }

    private static @Nullable Object contentOf(TypedValue value) {
        return value instanceof SerializableValue serializable ? serializable.getValueSerialized() : value.getValue();
    }

    /** Loaded only where Spin is present. */
    private static final class Spin {
        static TypedValue json(String text) {
            return SpinValues.jsonValue(text).create();
        }
    }
}
