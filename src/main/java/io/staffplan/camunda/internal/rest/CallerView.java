package io.staffplan.camunda.internal.rest;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import io.staffplan.format.internal.json.Json;
import io.staffplan.planning.internal.live.Portfolio;
import java.util.List;
import java.util.stream.Stream;

/** Who the caller is, and what they may do. */
final class CallerView {
    private CallerView() {}

    static JsonNode of(Call call) {
        Caller caller = call.caller();
        ObjectNode tree = Json.object();
        Json.putText(tree, "userId", caller.userId());
        call.portfolio().roster().staff().stream()
                .filter(person -> caller.is(person.id()))
                .forEach(person -> tree.put("staffId", person.id()));
        List<String> tenants = Stream.concat(
                        caller.tenants().stream(),
                        call.planning().portfolios().stream().map(Portfolio::tenantId))
                .filter(tenant -> tenant != null && caller.mayEnter(tenant))
                .distinct()
                .sorted()
                .toList();
        tree.put("planner", call.isPlanner()).set("tenants", Json.array(tenants, TextNode::valueOf));
        return tree.put("now", call.now().toString()).put("zone", Views.nameOf(call.zone()));
    }
}
