package io.staffplan.camunda.internal.enactment;

import io.staffplan.model.Assignment;
import io.staffplan.planning.internal.cycle.Outcome;
import io.staffplan.planning.internal.state.TaskField;
import io.staffplan.planning.internal.storage.Decisions;
import io.staffplan.planning.internal.storage.TaskNote;
import io.staffplan.planning.internal.storage.TaskNote.Written;
import java.time.Instant;
import java.util.Date;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.camunda.bpm.engine.impl.interceptor.CommandContext;
import org.camunda.bpm.engine.impl.persistence.entity.TaskEntity;
import org.jspecify.annotations.Nullable;

/** Gives a project's open tasks their person, dates and priority. What a model or a person has set stays. */
final class TaskWriter {
    private static final int DEFAULT_PRIORITY = 50;

    private final CommandContext context;
    private final Decisions decisions;
    private final Assigning assigning;
    private final Outcome outcome;

    TaskWriter(CommandContext context, Decisions decisions, Assigning assigning, Outcome outcome) {
        this.context = context;
        this.decisions = decisions;
        this.assigning = assigning;
        this.outcome = outcome;
    }

    void write(Outcome.Step step) {
        String taskId = step.state().taskId();
        TaskEntity task = taskId == null ? null : context.getTaskManager().findTaskById(taskId);
        if (task == null || task.isDeleted() || task.isSuspended()) {
            return;
        }
        TaskNote note = decisions.noteOf(task.getId());
        Written before = note.written();
        Assignment row = step.row();
        Set<TaskField> modelled = step.state().setByModel();
        Instant followUp = before.followUp();
        Instant due = before.due();
        Integer priority = before.priority();
        if (!modelled.contains(TaskField.FOLLOW_UP_DATE) && isOurs(task.getFollowUpDate(), followUp)) {
            followUp = row == null ? null : row.start();
            setIfOther(task.getFollowUpDate(), followUp, task::setFollowUpDate);
        }
        if (!modelled.contains(TaskField.DUE_DATE) && isOurs(task.getDueDate(), due)) {
            due = row == null ? null : row.end();
            setIfOther(task.getDueDate(), due, task::setDueDate);
        }
        if (!modelled.contains(TaskField.PRIORITY)
                && task.getPriority() == Objects.requireNonNullElse(priority, DEFAULT_PRIORITY)) {
            priority = outcome.priority();
            task.setPriority(priority);
        }
        boolean decidedByHand = task.getAssignee() != null && !note.assignedByPlan();
        Written after = new Written(decidedByHand ? before.team() : assign(task, step, note), followUp, due, priority);
        if (!after.equals(before)) {
            decisions.setWritten(task.getId(), after);
        }
        if (!task.getPropertyChanges().isEmpty()) {
            task.triggerUpdateEvent();
        }
    }

    /** Returns the candidate group that the task now has from the plan. */
    private @Nullable String assign(TaskEntity task, Outcome.Step step, TaskNote note) {
        String person = personFor(task, step, note);
        boolean isTeam = person != null && step.shared() && assigning.isGroup(person);
        String assignee = isTeam ? null : person;
        if (!Objects.equals(assignee, task.getAssignee())) {
            task.setAssignee(assignee);
            decisions.setAssignedByPlan(task.getId(), assignee != null);
        }
        String team = isTeam ? person : null;
        String oldTeam = note.written().team();
        if (!Objects.equals(team, oldTeam)) {
            // A group that the model itself names is not the plan's to add or take away.
            if (oldTeam != null && !isModelled(task, oldTeam)) {
                task.deleteCandidateGroup(oldTeam);
            }
            if (team != null && task.getCandidates().stream().noneMatch(link -> team.equals(link.getGroupId()))) {
                task.addCandidateGroup(team);
            }
        }
        return team;
    }

    /** Null if the task is to wait in its queue. Once in somebody's list, it stays there for as long as it is theirs. */
    private @Nullable String personFor(TaskEntity task, Outcome.Step step, TaskNote note) {
        Assignment row = step.row();
        if (row == null || note.refusedBy().contains(row.assignee())) {
            return null;
        }
        boolean hasIt = row.assignee().equals(task.getAssignee())
                || row.assignee().equals(note.written().team());
        return hasIt || assigning.isDue(outcome.instance(), step.state(), row) ? row.assignee() : null;
    }

    private static boolean isModelled(TaskEntity task, String group) {
        return task.getTaskDefinition() != null
                && task.getTaskDefinition().getCandidateGroupIdExpressions().stream()
                        .anyMatch(expression -> expression.getExpressionText().equals(group));
    }

    private static boolean isOurs(@Nullable Date present, @Nullable Instant written) {
        return present == null || present.toInstant().equals(written);
    }

    private static void setIfOther(@Nullable Date present, @Nullable Instant wanted, Consumer<@Nullable Date> setter) {
        if (!Objects.equals(present == null ? null : present.toInstant(), wanted)) {
            setter.accept(wanted == null ? null : Date.from(wanted));
        }
    }
}
