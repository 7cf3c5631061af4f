package io.staffplan.camunda.internal.engine;

import io.staffplan.camunda.internal.enactment.WriteBack;
import io.staffplan.camunda.internal.mapping.ProjectMapper;
import io.staffplan.camunda.internal.sql.TaskLocks;
import io.staffplan.planning.internal.live.Planning;
import io.staffplan.planning.internal.live.PlanningObserver;
import io.staffplan.planning.internal.live.Portfolio;
import io.staffplan.planning.internal.live.Settings;
import io.staffplan.planning.internal.live.WorkerStatus;
import io.staffplan.store.internal.Database;
import io.staffplan.store.internal.SqlStore;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.camunda.bpm.engine.impl.context.Context;
import org.camunda.bpm.engine.runtime.Job;
import org.jspecify.annotations.Nullable;

/** One node's planning: its portfolios and its worker. */
final class EnginePlanning implements Planning {
    /** Writing a plan back can move a process on, which changes the plan. A model may keep that up for ever. */
    private static final int MOST_ROUNDS = 20;

    private final Host host;
    private final SqlStore store;
    private final TaskLocks locks;
    private final Worker worker;
    private final Map<Optional<String>, EnginePortfolio> portfolios = new ConcurrentHashMap<>();
    private final List<PlanningObserver> observers = new CopyOnWriteArrayList<>();

    EnginePlanning(Host host, Database database) {
        this.host = host;
        String node = UUID.randomUUID().toString();
        Settings settings = host.settings();
        // Only the long search renews the lease as it runs, so the lease outlasts the short ones.
        Duration lease = settings.operation()
                .leaseTime()
                .plus(settings.solving().admitTime())
                .plus(settings.solving().replanTime());
        store = new SqlStore(database, node, lease);
        locks = new TaskLocks(database);
        worker = new Worker(
                node, store, host, tenant -> portfolio(tenant.orElse(null)).cycle(), observers);
    }

    /** That of the engine whose command this thread is running. */
    static EnginePlanning current() {
        return (EnginePlanning) Plannings.of(Context.getProcessEngineConfiguration());
    }

    @Override
    public Settings settings() {
        return host.settings();
    }

    @Override
    public EnginePortfolio portfolio(@Nullable String tenantId) {
        return portfolios.computeIfAbsent(
                Optional.ofNullable(tenantId).filter(id -> !id.isEmpty()),
                tenant -> new EnginePortfolio(tenant.orElse(null), host, store.storageOf(tenant), observers));
    }

    @Override
    public List<Portfolio> portfolios() {
        return store.tenants().stream()
                .<Portfolio>map(tenant -> portfolio(tenant.orElse(null)))
                .toList();
    }

    @Override
    public void planNow() {
        int rounds = 0;
        do {
            worker.passNow();
            runWriteBacks();
        } while (store.waitingRequests() > 0 && ++rounds < MOST_ROUNDS);
    }

    @Override
    public void observe(PlanningObserver observer) {
        observers.add(observer);
    }

    @Override
    public WorkerStatus status() {
        return worker.status();
    }

    Worker worker() {
        return worker;
    }

    ProjectMapper mapper() {
        return host.mapper();
    }

    TaskLocks locks() {
        return locks;
    }

    WriteBack writeBack() {
        return new WriteBack(tenantId -> portfolio(tenantId).storage(), locks, host.assigning());
    }

    private void runWriteBacks() {
        while (!host.configuration().getJobExecutor().isActive()) {
            List<Job> jobs = host
                    .transactions()
                    .inCommand(context -> context.getJobManager().findJobsByHandlerType(WriteBack.TYPE))
                    .stream()
                    .filter(job -> job.getRetries() > 0)
                    .toList();
            if (jobs.isEmpty()) {
                return;
            }
            jobs.forEach(job -> host.configuration().getManagementService().executeJob(job.getId()));
        }
    }
}
