package io.staffplan.camunda.internal.engine;

import io.staffplan.camunda.internal.enactment.PlanVariables;
import io.staffplan.camunda.internal.enactment.WriteBack;
import java.util.List;
import org.camunda.bpm.engine.impl.context.Context;
import org.camunda.bpm.engine.impl.history.event.HistoricIncidentEventEntity;
import org.camunda.bpm.engine.impl.history.event.HistoricProcessInstanceEventEntity;
import org.camunda.bpm.engine.impl.history.event.HistoricVariableUpdateEventEntity;
import org.camunda.bpm.engine.impl.history.event.HistoryEvent;
import org.camunda.bpm.engine.impl.history.event.HistoryEventTypes;
import org.camunda.bpm.engine.impl.history.handler.HistoryEventHandler;
import org.camunda.bpm.engine.impl.persistence.entity.ExecutionEntity;

/**
 * Hears of the changes that fire no listener: variables, incidents, suspension and migration. Where the history level
 * is too low for that, the worker's poll finds them.
 */
final class HistoryHints implements HistoryEventHandler {
    @Override
    public void handleEvent(HistoryEvent event) {
        if (isChange(event) && event.getProcessInstanceId() != null && mayBeOfProject(event)) {
            ExecutionEntity instance =
                    Context.getCommandContext().getExecutionManager().findExecutionById(event.getProcessInstanceId());
            if (instance != null) {
                Hints.changed(instance);
            }
        }
    }

    @Override
    public void handleEvents(List<HistoryEvent> events) {
        events.forEach(this::handleEvent);
    }

    private static boolean isChange(HistoryEvent event) {
        if (event instanceof HistoricVariableUpdateEventEntity variable) {
            return !PlanVariables.isOutput(variable.getVariableName())
                    && !event.isEventOfType(HistoryEventTypes.VARIABLE_INSTANCE_DELETE);
        }
        if (event instanceof HistoricIncidentEventEntity) {
            return !WriteBack.isRunning(Context.getCommandContext());
        }
        return event instanceof HistoricProcessInstanceEventEntity
                && (event.isEventOfType(HistoryEventTypes.PROCESS_INSTANCE_UPDATE)
                        || event.isEventOfType(HistoryEventTypes.PROCESS_INSTANCE_MIGRATE));
    }

    /** Spares every other process the loading of its instance. */
    private static boolean mayBeOfProject(HistoryEvent event) {
        String root = event.getRootProcessInstanceId();
        return (root != null && !root.equals(event.getProcessInstanceId()))
                || (event.getProcessDefinitionId() != null
                        && EnginePlanning.current().mapper().takesPart(event.getProcessDefinitionId()));
    }
}
