package io.staffplan.camunda.internal.engine;

import io.staffplan.camunda.internal.enactment.WriteBack;
import org.camunda.bpm.engine.delegate.ExecutionListener;
import org.camunda.bpm.engine.delegate.TaskListener;
import org.camunda.bpm.engine.impl.bpmn.behavior.UserTaskActivityBehavior;
import org.camunda.bpm.engine.impl.bpmn.parser.AbstractBpmnParseListener;
import org.camunda.bpm.engine.impl.context.Context;
import org.camunda.bpm.engine.impl.interceptor.CommandContext;
import org.camunda.bpm.engine.impl.persistence.entity.ExecutionEntity;
import org.camunda.bpm.engine.impl.persistence.entity.ProcessDefinitionEntity;
import org.camunda.bpm.engine.impl.persistence.entity.PropertyChange;
import org.camunda.bpm.engine.impl.persistence.entity.TaskEntity;
import org.camunda.bpm.engine.impl.pvm.process.ActivityImpl;
import org.camunda.bpm.engine.impl.pvm.process.ScopeImpl;
import org.camunda.bpm.engine.impl.util.xml.Element;

/**
 * Hears tokens move and tasks change hands. Every process gets the listeners, since any may be called by a project; in
 * one that is no part of a project they do nothing.
 */
final class TokenListeners extends AbstractBpmnParseListener {
    private static final ExecutionListener MOVED = execution -> Hints.changed((ExecutionEntity) execution);
    private static final TaskListener ASSIGNED = task -> assigned((TaskEntity) task);

    @Override
    public void parseProcess(Element element, ProcessDefinitionEntity definition) {
        listenTo(definition);
    }

    @Override
    public void parseUserTask(Element element, ScopeImpl scope, ActivityImpl activity) {
        if (activity.getActivityBehavior() instanceof UserTaskActivityBehavior behavior) {
            behavior.getTaskDefinition().addBuiltInTaskListener(TaskListener.EVENTNAME_ASSIGNMENT, ASSIGNED);
        }
    }

    private static void listenTo(ScopeImpl scope) {
        scope.addBuiltInListener(ExecutionListener.EVENTNAME_START, MOVED);
        scope.addBuiltInListener(ExecutionListener.EVENTNAME_END, MOVED);
        scope.getActivities().forEach(TokenListeners::listenTo);
    }

    private static void assigned(TaskEntity task) {
        CommandContext context = Context.getCommandContext();
        PropertyChange change = task.getPropertyChanges().get(TaskEntity.ASSIGNEE);
        if (change == null || WriteBack.isRunning(context)) {
            return;
        }
        EnginePlanning planning = EnginePlanning.current();
        planning.mapper().projectOf(task.getExecution()).ifPresent(project -> {
            // The task before its note: the order in which write-back locks them.
            planning.locks().lock(task.getId());
            planning.portfolio(Hints.tenantOf(task.getExecution(), project))
                    .steering()
                    .assignedByHand(project, task.getId(), change.getOrgValueString(), task.getAssignee());
        });
    }
}
