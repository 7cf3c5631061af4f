package io.staffplan.camunda.internal.mapping.tokens;

import io.staffplan.camunda.internal.mapping.bpmn.Step;
import io.staffplan.camunda.internal.mapping.expression.Variables;
import io.staffplan.planning.internal.state.OpenTask;
import java.time.Instant;
import java.util.Comparator;
import java.util.Date;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.camunda.bpm.engine.impl.jobexecutor.AsyncContinuationJobHandler;
import org.camunda.bpm.engine.impl.jobexecutor.AsyncContinuationJobHandler.AsyncContinuationConfiguration;
import org.camunda.bpm.engine.impl.jobexecutor.TimerCatchIntermediateEventJobHandler;
import org.camunda.bpm.engine.impl.persistence.entity.ExecutionEntity;
import org.camunda.bpm.engine.impl.persistence.entity.JobEntity;
import org.camunda.bpm.engine.impl.persistence.entity.TaskEntity;
import org.camunda.bpm.engine.impl.pvm.runtime.operation.PvmAtomicOperation;
import org.camunda.bpm.engine.runtime.Incident;
import org.camunda.bpm.engine.task.IdentityLink;
import org.jspecify.annotations.Nullable;

/** Reads the token of one leaf execution from its task, jobs and incidents. */
final class TokenReader {

    private static final String OWN_INCIDENT_PREFIX = "staffing";
    private static final Set<String> OPERATIONS_AFTER_A_STEP = Set.of(
            PvmAtomicOperation.TRANSITION_NOTIFY_LISTENER_TAKE.getCanonicalName(),
            PvmAtomicOperation.ACTIVITY_END.getCanonicalName());

    private final EngineRows rows;
    private final ActivityLog log;

    TokenReader(EngineRows rows, ActivityLog log) {
        this.rows = rows;
        this.log = log;
    }

    Token read(ExecutionEntity execution, Step step, Variables variables, @Nullable RunningInstance called) {
        TaskEntity task = rows.taskOf(execution);
        Token.Position position;
        if (called != null) {
            position = new Token.InCall(called);
        } else if (task != null) {
            position = new Token.AtTask(openTask(task), task.getName(), () -> candidatesOf(task));
        } else {
            position = continuationOf(execution).map(TokenReader::positionOf).orElseGet(() -> inPlace(execution, step));
        }
        Variables visible = task == null ? variables : rows.variablesOf(task.getId(), variables);
        return new Token(step, visible, since(execution), heldSince(execution), position);
    }

    @Nullable
    Instant since(ExecutionEntity execution) {
        TaskEntity task = rows.taskOf(execution);
        if (task != null) {
            return instant(task.getCreateTime());
        }
        return continuationOf(execution)
                .map(job -> instant(job.getCreateTime()))
                .orElse(log.startOf(execution.getActivityInstanceId()));
    }

    /** An incident that only mirrors one in a called process is left out: that one holds up the call already. */
    @Nullable
    Instant heldSince(ExecutionEntity execution) {
        return rows.incidentsOf(execution).stream()
                .filter(incident -> !incident.getIncidentType().startsWith(OWN_INCIDENT_PREFIX))
                .filter(incident -> incident.getCauseIncidentId() == null
                        || incident.getId().equals(incident.getCauseIncidentId()))
                .map(Incident::getIncidentTimestamp)
                .map(Date::toInstant)
                .min(Comparator.naturalOrder())
                .orElse(null);
    }

    private Optional<JobEntity> continuationOf(ExecutionEntity execution) {
        return rows.jobsOf(execution).stream()
                .filter(job -> AsyncContinuationJobHandler.TYPE.equals(job.getJobHandlerType()))
                .findFirst();
    }

    private static Token.Position positionOf(JobEntity continuation) {
        AsyncContinuationConfiguration next =
                new AsyncContinuationJobHandler().newConfiguration(continuation.getJobHandlerConfigurationRaw());
        return next.getAtomicOperation() != null && OPERATIONS_AFTER_A_STEP.contains(next.getAtomicOperation())
                ? new Token.After(next.getTransitionId())
                : new Token.Before();
    }

    private Token.Position inPlace(ExecutionEntity execution, Step step) {
        // Within a command, the branches of a fork that have not run yet stand at the fork with their flow chosen.
        if (execution.getTransition() != null
                && execution.getTransition().getSource().getId().equals(step.id())) {
            return new Token.After(execution.getTransition().getId());
        }
        Map<String, Instant> timers = new HashMap<>();
        for (JobEntity job : rows.jobsOf(execution)) {
            if (TimerCatchIntermediateEventJobHandler.TYPE.equals(job.getJobHandlerType())
                    && job.getDuedate() != null) {
                String event = new TimerCatchIntermediateEventJobHandler()
                        .newConfiguration(job.getJobHandlerConfigurationRaw())
                        .getTimerElementKey();
                timers.put(event, job.getDuedate().toInstant());
            }
        }
        return new Token.Within(timers);
    }

    private static OpenTask openTask(TaskEntity task) {
        return new OpenTask(
                task.getId(),
                task.getExecutionId(),
                task.getCreateTime().toInstant(),
                task.getAssignee(),
                instant(task.getFollowUpDate()),
                instant(task.getDueDate()),
                task.getPriority(),
                task.isSuspended());
    }

    private static Token.Candidates candidatesOf(TaskEntity task) {
        Set<IdentityLink> links = task.getCandidates();
        return new Token.Candidates(
                links.stream()
                        .map(IdentityLink::getUserId)
                        .filter(Objects::nonNull)
                        .sorted()
                        .toList(),
                links.stream()
                        .map(IdentityLink::getGroupId)
                        .filter(Objects::nonNull)
                        .sorted()
                        .toList());
    }

    private static @Nullable Instant instant(@Nullable Date date) {
        return date == null ? null : date.toInstant();
    }
}
