package io.staffplan.camunda.internal.enactment;

import io.staffplan.camunda.internal.sql.TaskLocks;
import io.staffplan.planning.internal.cycle.Outcome;
import io.staffplan.planning.internal.live.ProjectStatus;
import io.staffplan.planning.internal.storage.Storage;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import org.camunda.bpm.engine.RuntimeService;
import org.camunda.bpm.engine.impl.interceptor.CommandContext;
import org.camunda.bpm.engine.impl.jobexecutor.JobHandler;
import org.camunda.bpm.engine.impl.jobexecutor.JobHandlerConfiguration;
import org.camunda.bpm.engine.impl.persistence.entity.ExecutionEntity;
import org.camunda.bpm.engine.impl.persistence.entity.JobEntity;
import org.camunda.bpm.engine.impl.persistence.entity.MessageEntity;
import org.camunda.bpm.engine.impl.util.ClockUtil;
import org.jspecify.annotations.Nullable;

/** The short job that brings one project's instance into line with the current plan, whichever version that is by then. */
public final class WriteBack implements JobHandler<WriteBack.Order> {
    public static final String TYPE = "staffplan-write-back";

    private static final String LATE_MESSAGE = "staffingLate";
    private static final Duration PAUSE = Duration.ofMillis(20);
    private static final int MOST_PAUSES = 50;

    /** What the job does. The message is a step of its own, so that a failure in what it starts undoes no writing. */
    enum Step {
        WRITE,
        WRITE_THEN_TELL_LATE,
        TELL_LATE
    }

    /** A job's configuration. It counts how often the job has made way for a person. */
    public record Order(Step step, int deferrals, String project) implements JobHandlerConfiguration {
        @Override
        public String toCanonicalString() {
            return step + " " + deferrals + " " + project;
        }
    }

    private final Function<@Nullable String, Storage> storageOf;
    private final TaskLocks locks;
    private final Assigning assigning;

    public WriteBack(Function<@Nullable String, Storage> storageOf, TaskLocks locks, Assigning assigning) {
        this.storageOf = storageOf;
        this.locks = locks;
        this.assigning = assigning;
    }

    public static void enqueue(CommandContext context, @Nullable String tenantId, String project, boolean turnedLate) {
        enqueue(context, tenantId, new Order(turnedLate ? Step.WRITE_THEN_TELL_LATE : Step.WRITE, 0, project));
    }

    /** Whether the current command is such a job, and what it changes is therefore nobody's decision. */
    public static boolean isRunning(CommandContext context) {
        JobEntity job = context.getCurrentJob();
        return job != null && TYPE.equals(job.getJobHandlerType());
    }

    /** The job names no process instance: the engine would refuse to migrate one that has a job it does not know. */
    private static void enqueue(CommandContext context, @Nullable String tenantId, Order order) {
        context.getJobManager().findJobsByConfiguration(TYPE, order.toCanonicalString(), tenantId).stream()
                .filter(superseded -> superseded.getRetries() == 0)
                .forEach(superseded -> superseded.delete(true));
        MessageEntity job = new MessageEntity();
        job.setJobHandlerType(TYPE);
        job.setJobHandlerConfiguration(order);
        job.setTenantId(tenantId);
        job.setCreateTime(ClockUtil.getCurrentTime());
        context.getJobManager().send(job);
    }

    @Override
    public String getType() {
        return TYPE;
    }

    @Override
    public Order newConfiguration(String canonical) {
        String[] parts = canonical.split(" ", 3);
        return new Order(Step.valueOf(parts[0]), Integer.parseInt(parts[1]), parts[2]);
    }

    @Override
    public void onDelete(Order order, JobEntity job) {}

    @Override
    public void execute(
            Order order, @Nullable ExecutionEntity none, CommandContext context, @Nullable String tenantId) {
        // A due date would not do for this pause: the job executor hears of such a job only at its next poll.
        LockSupport.parkNanos(PAUSE.toNanos() * Math.min(order.deferrals(), MOST_PAUSES));
        Storage storage = storageOf.apply(tenantId);
        if (!locks.tryLockAll(instancesOf(storage, order.project()))) {
            enqueue(context, tenantId, new Order(order.step(), order.deferrals() + 1, order.project()));
            return;
        }
        // Read under the locks, so that a slow job cannot overwrite what a later one wrote.
        Optional<Outcome> outcome = storage.plans().current().flatMap(plan -> Outcome.of(plan, order.project()));
        ExecutionEntity instance = context.getExecutionManager().findExecutionById(order.project());
        if (outcome.isEmpty() || instance == null || instance.isSuspended()) {
            return;
        }
        boolean late = outcome.get().status() == ProjectStatus.LATE;
        RuntimeService runtime = context.getProcessEngineConfiguration().getRuntimeService();
        if (order.step() != Step.TELL_LATE) {
            write(context, storage, instance, outcome.get());
        } else if (late) {
            runtime.createMessageCorrelation(LATE_MESSAGE)
                    .processInstanceId(order.project())
                    .correlateAll();
        }
        if (order.step() == Step.WRITE_THEN_TELL_LATE
                && late
                && outcome.get().instance().listensForLate()) {
            enqueue(context, tenantId, new Order(Step.TELL_LATE, 0, order.project()));
        }
    }

    private void write(CommandContext context, Storage storage, ExecutionEntity instance, Outcome outcome) {
        TaskWriter tasks = new TaskWriter(context, storage.decisions(), assigning, outcome);
        outcome.steps().forEach(tasks::write);
        if (instance.isEnded()) {
            // A modelled listener has ended it.
            return;
        }
        TroubleIncidents.update(instance, outcome.troubles());
        Map<String, Object> changed = PlanVariables.changed(
                instance, outcome, storage.plans().outlooks().get(instance.getId()));
        if (!changed.isEmpty()) {
            context.getProcessEngineConfiguration().getRuntimeService().setVariablesLocal(instance.getId(), changed);
        }
    }

    private static Set<String> instancesOf(Storage storage, String project) {
        Set<String> instances = new TreeSet<>(Set.of(project));
        storage.plans()
                .current()
                .ifPresent(plan -> plan.tasks().forEach((key, state) -> {
                    if (key.project().equals(project) && state.processInstanceId() != null) {
                        instances.add(state.processInstanceId());
                    }
                }));
        return instances;
    }
}
