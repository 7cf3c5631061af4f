package io.staffplan.camunda.internal.enactment;

import io.staffplan.model.Assignment;
import io.staffplan.planning.internal.live.ProjectState;
import io.staffplan.planning.internal.live.Settings;
import io.staffplan.planning.internal.live.TaskState;
import io.staffplan.planning.internal.state.TaskField;
import java.time.Instant;
import org.camunda.bpm.engine.impl.cfg.ProcessEngineConfigurationImpl;
import org.camunda.bpm.engine.impl.util.ClockUtil;

/** Decides when a task is handed to its planned person, and whether that is a team. */
public record Assigning(Settings settings, ProcessEngineConfigurationImpl configuration) {

    /** Whether the task should be in its person's list by now. A planner's pin is put there in every mode. */
    public boolean isDue(ProjectState instance, TaskState state, Assignment row) {
        if (state.setByModel().contains(TaskField.ASSIGNEE)) {
            return false;
        }
        Instant frozenUntil = ClockUtil.getCurrentTime().toInstant().plus(settings.frozenWindow());
        return state.pin().assignee() != null
                || switch (instance.listedOnly() ? settings.assignListed() : settings.assign()) {
                    case AT_ONCE -> true;
                    case FROZEN_WINDOW -> !row.start().isAfter(frozenUntil);
                    case NEVER -> false;
                };
    }

    boolean isGroup(String id) {
        return configuration.getIdentityService().createGroupQuery().groupId(id).count() > 0;
    }
}
