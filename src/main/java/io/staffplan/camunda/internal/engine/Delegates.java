package io.staffplan.camunda.internal.engine;

import io.staffplan.camunda.internal.enactment.PlanVariables;
import io.staffplan.planning.internal.cycle.Outcome;
import java.util.Optional;
import org.camunda.bpm.engine.delegate.DelegateExecution;
import org.camunda.bpm.engine.impl.context.Context;
import org.camunda.bpm.engine.impl.persistence.entity.ExecutionEntity;

/** What the delegates do, inside the command of the process that calls them. */
public final class Delegates {

    private Delegates() {}

    public static void planProject(DelegateExecution delegate) {
        ExecutionEntity execution = (ExecutionEntity) delegate;
        EnginePlanning planning = EnginePlanning.current();
        String project = planning.mapper()
                .projectOf(execution)
                .orElseThrow(() -> new IllegalStateException("The process " + execution.getProcessDefinitionId()
                        + " is not planned. Call the delegate as ${planProject} or by its class, or add the process to"
                        + " staffplan.processes."));
        EnginePortfolio portfolio = planning.portfolio(Hints.tenantOf(execution, project));
        Outcome outcome = portfolio
                .cycle()
                .fit(empty -> planning.mapper()
                        .mapUncommitted(execution, portfolio.workflow().inputFor(empty.roster(), empty.start()))
                        .orElseThrow());
        ExecutionEntity instance = execution.getProcessInstance();
        instance.setVariablesLocal(PlanVariables.changed(instance, outcome, null));
        Hints.changed(execution);
    }

    public static void replan(DelegateExecution delegate) {
        ExecutionEntity execution = (ExecutionEntity) delegate;
        Optional<String> project = EnginePlanning.current().mapper().projectOf(execution);
        String tenantId = project.isPresent() ? Hints.tenantOf(execution, project.get()) : execution.getTenantId();
        Hints.request(Context.getCommandContext(), tenantId, project.orElse(null), true);
    }
}
