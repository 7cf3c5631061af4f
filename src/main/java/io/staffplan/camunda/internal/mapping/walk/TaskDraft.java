package io.staffplan.camunda.internal.mapping.walk;

import io.staffplan.camunda.internal.mapping.bpmn.Step;
import io.staffplan.model.Task;
import io.staffplan.planning.internal.state.OpenTask;
import io.staffplan.planning.internal.state.TaskOrigin;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A task as the walk met it. Its bonds to others are known only once the walk has ended. */
record TaskDraft(
        Task task, Step step, Place place, @Nullable OpenTask open) {

    TaskOrigin origin() {
        return new TaskOrigin(
                step.id(),
                place.process().instanceId(),
                place.process().definition().id(),
                place.model().key(),
                open,
                step.detail() instanceof Step.People people ? people.setByModel() : Set.of());
    }
}
