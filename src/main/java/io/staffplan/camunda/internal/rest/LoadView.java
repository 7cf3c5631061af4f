package io.staffplan.camunda.internal.rest;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.staffplan.format.Dates;
import io.staffplan.format.internal.json.Json;
import io.staffplan.model.Problem;
import io.staffplan.planning.internal.advice.WeeklyLoad;
import io.staffplan.planning.internal.live.LivePlan;
import java.time.LocalDate;

/** Planned against available time for each person and week, with the hours that the roster has now. */
final class LoadView {
    private static final int DEFAULT_WEEKS = 8;

    private record Weeks(LocalDate from, int count) {}

    private LoadView() {}

    static JsonNode of(Call call) {
        Weeks weeks = call.parameters(query -> new Weeks(
                query.value("from", Dates::day).orElse(call.today()),
                query.whole("weeks").orElse(DEFAULT_WEEKS)));
        LivePlan live = call.plan();
        Problem current =
                live.problem().withStart(call.now()).withRoster(call.portfolio().roster());
        WeeklyLoad load = WeeklyLoad.of(current, live.plan(), weeks.from(), weeks.count());
        ObjectNode tree = Json.object();
        Json.putTexts(tree, "weeks", load.weeks());
        return tree.set("staff", Json.array(load.staff(), LoadView::of));
    }

    private static JsonNode of(WeeklyLoad.PersonLoad person) {
        ObjectNode tree = Json.object().put("id", person.id()).put("name", person.name());
        person.planned().forEach(tree.putArray("planned")::add);
        person.available().forEach(tree.putArray("available")::add);
        return tree;
    }
}
