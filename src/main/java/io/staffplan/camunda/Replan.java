package io.staffplan.camunda;

import io.staffplan.camunda.internal.engine.Delegates;
import io.staffplan.model.PublicApi;
import org.camunda.bpm.engine.delegate.DelegateExecution;
import org.camunda.bpm.engine.delegate.DelegateTask;
import org.camunda.bpm.engine.delegate.JavaDelegate;
import org.camunda.bpm.engine.delegate.TaskListener;

/** The delegate {@code ${replan}}, for a service task or a listener. It asks for a re-plan, and does not wait for it. */
@PublicApi
public final class Replan implements JavaDelegate, TaskListener {
    @Override
    public void execute(DelegateExecution execution) {
        Delegates.replan(execution);
    }

    @Override
    public void notify(DelegateTask task) {
        Delegates.replan(task.getExecution());
    }
}
