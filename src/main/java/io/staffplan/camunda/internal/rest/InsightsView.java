package io.staffplan.camunda.internal.rest;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.staffplan.format.internal.json.Json;
import io.staffplan.planning.internal.state.Insights;
import java.util.List;
import java.util.Set;

/** What history shows of the processes that the caller may read. */
final class InsightsView {
    private InsightsView() {}

    static JsonNode of(Insights insights, Set<String> processes) {
        List<Insights.Activity> activities = insights.activities().stream()
                .filter(activity -> processes.contains(activity.process()))
                .toList();
        List<Insights.Branch> branches = insights.branches().stream()
                .filter(branch -> processes.contains(branch.process()))
                .toList();
        ObjectNode tree = Json.object();
        tree.set("activities", Json.array(activities, InsightsView::of));
        tree.set("branches", Json.array(branches, InsightsView::of));
        tree.set("skills", Json.array(insights.skills(), InsightsView::of));
        return tree.set("people", Json.array(insights.people(), InsightsView::of));
    }

    private static JsonNode of(Insights.Activity activity) {
        return Json.object()
                .put("process", activity.process())
                .put("activity", activity.activity())
                .put("name", activity.name())
                .put("samples", activity.samples())
                .put("estimate", activity.estimate())
                .put("actual", activity.actual())
                .put("waiting", activity.waiting());
    }

    private static JsonNode of(Insights.Branch branch) {
        return Json.object()
                .put("process", branch.process())
                .put("gateway", branch.gateway())
                .put("flow", branch.flow())
                .put("name", branch.name())
                .put("samples", branch.samples())
                .put("share", branch.share());
    }

    private static JsonNode of(Insights.Bottleneck bottleneck) {
        return Json.object()
                .put("id", bottleneck.id())
                .put("samples", bottleneck.samples())
                .put("waiting", bottleneck.waiting());
    }
}
