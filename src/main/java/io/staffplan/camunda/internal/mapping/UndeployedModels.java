package io.staffplan.camunda.internal.mapping;

import io.staffplan.camunda.internal.mapping.bpmn.ProcessModel;
import io.staffplan.camunda.internal.mapping.expression.Variables;
import io.staffplan.camunda.internal.mapping.tokens.Definition;
import io.staffplan.camunda.internal.mapping.walk.ProjectWalk;
import io.staffplan.camunda.internal.mapping.walk.StaffIndex;
import io.staffplan.camunda.internal.mapping.walk.Terms;
import io.staffplan.model.Roster;
import io.staffplan.planning.internal.state.Insights;
import io.staffplan.planning.internal.state.MappedProject;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Maps models straight from their files, with no engine. They may call each other. */
public final class UndeployedModels {

    private final Map<String, Definition> byKey = new HashMap<>();
    private final Terms terms;

    /** Without a roster, every person, group and pool that a model names is taken to exist. */
    public UndeployedModels(List<ProcessModel> models, @Nullable Roster roster, MappingSettings settings, Instant now) {
        models.forEach(model -> byKey.putIfAbsent(model.key(), definitionOf(model)));
        terms = settings.terms(
                now,
                roster == null ? StaffIndex.UNCHECKED : StaffIndex.of(roster),
                reference -> Optional.ofNullable(byKey.get(reference.key())),
                Insights.NONE);
    }

    public MappedProject map(ProcessModel model, Map<String, ?> variables) {
        return ProjectWalk.fromStart(definitionOf(model), model.key(), Variables.of(variables), terms)
                .map(false);
    }

    private static Definition definitionOf(ProcessModel model) {
        return new Definition(model.key(), "", null, model);
    }
}
