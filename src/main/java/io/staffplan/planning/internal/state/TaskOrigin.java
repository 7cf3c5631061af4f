package io.staffplan.planning.internal.state;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The user task behind a task of a project.
 *
 * @param processInstanceId the instance that holds it; the nearest caller that runs, if its own has not started
 * @param processDefinitionId the definition that holds the activity
 * @param open null while the task is ahead of every token
 * @param setByModel the fields that the model sets itself, and that the plan therefore leaves alone
 */
public record TaskOrigin(
        String activityId,
        String processInstanceId,
        String processDefinitionId,
        String processDefinitionKey,
        @Nullable OpenTask open,
        Set<TaskField> setByModel) {

    public TaskOrigin {
        setByModel = Set.copyOf(setByModel);
    }
}
