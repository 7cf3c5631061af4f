package io.staffplan.camunda;

import io.staffplan.camunda.internal.engine.Delegates;
import io.staffplan.model.PublicApi;
import org.camunda.bpm.engine.delegate.DelegateExecution;
import org.camunda.bpm.engine.delegate.JavaDelegate;

/**
 * The delegate {@code ${planProject}}. It fits its project into the last committed plan and sets the {@code staffing}
 * variables, so that the next gateway can read them. The fit is provisional: the project is admitted once its
 * transaction is committed, and a rollback leaves no trace.
 */
@PublicApi
public final class PlanProject implements JavaDelegate {
    @Override
    public void execute(DelegateExecution execution) {
        Delegates.planProject(execution);
    }
}
