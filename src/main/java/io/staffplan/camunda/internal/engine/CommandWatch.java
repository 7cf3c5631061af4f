package io.staffplan.camunda.internal.engine;

import io.staffplan.camunda.internal.sql.TaskLocks;
import java.lang.reflect.Field;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.camunda.bpm.engine.impl.cmd.ClaimTaskCmd;
import org.camunda.bpm.engine.impl.cmd.CompleteTaskCmd;
import org.camunda.bpm.engine.impl.cmd.HandleTaskBpmnErrorCmd;
import org.camunda.bpm.engine.impl.cmd.HandleTaskEscalationCmd;
import org.camunda.bpm.engine.impl.cmd.SubmitTaskFormCmd;
import org.camunda.bpm.engine.impl.context.Context;
import org.camunda.bpm.engine.impl.db.entitymanager.cache.DbEntityCache;
import org.camunda.bpm.engine.impl.interceptor.Command;
import org.camunda.bpm.engine.impl.interceptor.CommandContext;
import org.camunda.bpm.engine.impl.interceptor.CommandInterceptor;
import org.camunda.bpm.engine.impl.persistence.entity.ExecutionEntity;
import org.camunda.bpm.engine.impl.persistence.entity.TaskEntity;
import org.camunda.bpm.engine.impl.util.ReflectUtil;
import org.jspecify.annotations.Nullable;

/**
 * Does what the engine has no hook for: it takes a person's side of the {@link TaskLocks} before their command reads
 * its task, and stops the worker when the engine closes.
 */
final class CommandWatch extends CommandInterceptor {
    /** The class is not public. */
    private static final String CLOSING_COMMAND = "SchemaOperationProcessEngineClose";

    private static final Map<Class<?>, Field> TASK_ID_FIELDS = Stream.of(
                    CompleteTaskCmd.class,
                    SubmitTaskFormCmd.class,
                    HandleTaskBpmnErrorCmd.class,
                    HandleTaskEscalationCmd.class,
                    ClaimTaskCmd.class)
            .collect(Collectors.toMap(type -> type, type -> ReflectUtil.getField("taskId", type)));

    @Override
    public <T> T execute(Command<T> command) {
        Field field = TASK_ID_FIELDS.get(command.getClass());
        String taskId = field == null ? null : taskIdOf(command, field);
        if (taskId != null) {
            lockIfPlanned(Context.getCommandContext(), taskId);
        } else if (command.getClass().getSimpleName().equals(CLOSING_COMMAND)) {
            EnginePlanning.current().worker().stop();
        }
        return next.execute(command);
    }

    private static void lockIfPlanned(CommandContext context, String taskId) {
        DbEntityCache cache = context.getDbEntityManager().getDbEntityCache();
        if (!cache.getEntitiesByType(TaskEntity.class).isEmpty()
                || !cache.getEntitiesByType(ExecutionEntity.class).isEmpty()) {
            // An enclosing command has read the runtime state, and may have changed it.
            return;
        }
        // The command would read both anyway, and finds them cached: other processes pay for no query.
        TaskEntity task = context.getTaskManager().findTaskById(taskId);
        if (task == null || task.getExecutionId() == null) {
            return;
        }

        ExecutionEntity execution = context.getExecutionManager().findExecutionById(task.getExecutionId());
        EnginePlanning planning = EnginePlanning.current();
        if (execution != null && planning.mapper().projectOf(execution).isPresent()) {
            planning.locks().lock(taskId);
            // Write-back may have come between the reading and the lock, so the command has to read afresh.
            cache.remove(task);
            cache.getEntitiesByType(ExecutionEntity.class).forEach(cache::remove);
            context.getDbSqlSession().getSqlSession().clearCache();
        }
    }

    private static @Nullable String taskIdOf(Command<?> command, Field field) {
        try {
            field.setAccessible(true);
            return (String) field.get(command);
        } catch (IllegalAccessException closed) {
            throw new LinkageError("Cannot read " + field, closed);
        }
    }
}
