package io.staffplan.camunda.internal.rest;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.staffplan.camunda.internal.rest.ChangesView.Side;
import io.staffplan.format.PlanJson;
import io.staffplan.format.internal.json.Json;
import io.staffplan.model.Project;
import io.staffplan.planning.internal.advice.Outcome;
import io.staffplan.planning.internal.advice.Why;
import io.staffplan.planning.internal.live.LivePlan;
import io.staffplan.robust.BufferOptions;
import io.staffplan.robust.Buffers;
import io.staffplan.robust.Forecast;
import io.staffplan.robust.ProjectForecast;
import java.io.InputStream;
import java.time.Duration;
import java.util.Map;
import java.util.stream.Collectors;

/** The answers to a planner's questions about the current plan. None of them changes it. */
final class AdviceViews {
    private AdviceViews() {}

    static JsonNode whatIf(Call call, InputStream body) {
        LivePlan live = call.plan();
        TrialReader trial = new TrialReader(call, call.readableIn(live.problem()));
        Outcome outcome = call.portfolio().whatIf(live).tryOut(trial.read(Bodies.json(body)));
        return new ChangesView(
                        new Side(live.problem(), live.plan()),
                        new Side(outcome.problem(), outcome.plan()),
                        trial::shows)
                .tree();
    }

    static JsonNode remedies(Call call, LivePlan live, String project) {
        return Json.array(
                call.portfolio().whatIf(live).remedies(project),
                remedy -> Json.object()
                        .put("description", remedy.description())
                        .put("minutesGained", remedy.minutesGained())
                        .put("end", remedy.end().toString())
                        .put("onTime", remedy.onTime())
                        .put("othersDelayedMinutes", remedy.othersDelayedMinutes()));
    }

    static JsonNode why(Why why) {
        ObjectNode tree = Json.object().put("person", why.person()).put("time", why.time());
        if (why.waitsFor() != null) {
            tree.set("waitsFor", PlanJson.toTree(why.waitsFor()));
        }
        return tree.set(
                "candidates",
                Json.array(
                        why.candidates(),
                        candidate -> Json.object()
                                .put("id", candidate.id())
                                .put("name", candidate.name())
                                .put("work", candidate.work())
                                .put("end", candidate.end().toString())));
    }

    static JsonNode forecast(Call call) {
        LivePlan live = call.plan();
        Forecast forecast = call.portfolio().forecast(live);
        Map<String, Project> shown = call.sightOf(live).problem().projects().stream()
                .collect(Collectors.toMap(Project::id, project -> project));
        ObjectNode tree = Json.object().put("version", live.version().number()).put("runs", forecast.runs());
        var projects = tree.putArray("projects");
        for (ProjectForecast ends : forecast.projects()) {
            Project project = shown.get(ends.project());
            if (project != null) {
                projects.add(Views.named(project)
                        .put("p50", ends.p50().toString())
                        .put("p80", ends.p80().toString())
                        .put("p95", ends.p95().toString())
                        .put("onTimeChance", ends.onTimeChance()));
            }
        }
        return tree;
    }

    static JsonNode tradeOff(Call call) {
        LivePlan live = call.plan();
        return Json.array(
                Buffers.tradeOff(live.problem(), live.plan(), BufferOptions.live(0)),
                point -> Json.object()
                        .put("slack", point.slack())
                        .put("robustness", point.robustness())
                        .put(
                                "end",
                                live.problem()
                                        .start()
                                        .plus(Duration.ofMinutes(point.length()))
                                        .toString()));
    }
}
