package io.staffplan.camunda.internal.engine;

import io.staffplan.camunda.internal.sql.TransientSession;
import java.util.HashSet;
import java.util.Set;
import org.camunda.bpm.engine.impl.cfg.ProcessEngineConfigurationImpl;
import org.camunda.bpm.engine.impl.cfg.TransactionState;
import org.camunda.bpm.engine.impl.context.Context;
import org.camunda.bpm.engine.impl.interceptor.CommandContext;
import org.camunda.bpm.engine.impl.persistence.entity.ExecutionEntity;
import org.jspecify.annotations.Nullable;

/**
 * The requests that one command has made. Each is a row in the command's own transaction, so it is as durable as the
 * change that it announces, and gone if that is rolled back.
 */
final class Hints implements TransientSession {
    private record Hint(@Nullable String tenantId, @Nullable String project, boolean replan) {}

    private final Set<Hint> made = new HashSet<>();

    static void register(ProcessEngineConfigurationImpl configuration) {
        TransientSession.register(configuration, Hints.class, Hints::new);
    }

    /** Asks for a look if the execution belongs to a project. */
    static void changed(ExecutionEntity execution) {
        EnginePlanning.current()
                .mapper()
                .projectOf(execution)
                .ifPresent(
                        project -> request(Context.getCommandContext(), tenantOf(execution, project), project, false));
    }

    /** A called instance may have another tenant than its project. */
    static @Nullable String tenantOf(ExecutionEntity execution, String project) {
        return project.equals(execution.getProcessInstanceId())
                ? execution.getTenantId()
                : Context.getCommandContext()
                        .getExecutionManager()
                        .findExecutionById(project)
                        .getTenantId();
    }

    static void request(CommandContext context, @Nullable String tenantId, @Nullable String project, boolean replan) {
        if (context.getSession(Hints.class).made.add(new Hint(tenantId, project, replan))) {
            EnginePlanning planning = EnginePlanning.current();
            planning.portfolio(tenantId).storage().requests().add(project, replan);
            context.getTransactionContext()
                    .addTransactionListener(
                            TransactionState.COMMITTED,
                            committed -> planning.worker().wake());
        }
    }
}
