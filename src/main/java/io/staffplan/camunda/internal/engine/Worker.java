package io.staffplan.camunda.internal.engine;

import io.staffplan.planning.internal.cycle.Cycle;
import io.staffplan.planning.internal.live.PlanningObserver;
import io.staffplan.planning.internal.live.WorkerStatus;
import io.staffplan.store.internal.SqlStore;
import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The thread that plans. Requests from this node wake it; those from others, and the work of a node that died, it finds
 * by asking the database a few times a second. Now and then it looks at everything, for changes that nothing announces.
 */
final class Worker {
    private static final Logger LOG = LoggerFactory.getLogger(Worker.class);
    private static final Duration NAP = Duration.ofMillis(400);
    private static final Duration AFTER_FAILURE = Duration.ofSeconds(5);
    private static final Duration LONGEST_STOP = Duration.ofSeconds(10);

    private record Failure(String message, long retryAt) {}

    private final String node;
    private final SqlStore store;
    private final Host host;
    private final Function<Optional<String>, Cycle> cycleOf;
    private final List<PlanningObserver> observers;
    private final Thread thread = new Thread(this::run, "staffplan-worker");
    private final Semaphore wakeUps = new Semaphore(0);
    private final Object planning = new Object();
    private final Map<Optional<String>, Failure> failures = new ConcurrentHashMap<>();
    private volatile @Nullable String outage;
    private volatile @Nullable Instant lastLook;
    private volatile boolean stopping;
    private long nextPoll = System.nanoTime();

    Worker(
            String node,
            SqlStore store,
            Host host,
            Function<Optional<String>, Cycle> cycleOf,
            List<PlanningObserver> observers) {
        this.node = node;
        this.store = store;
        this.host = host;
        this.cycleOf = cycleOf;
        this.observers = observers;
    }

    void start() {
        thread.setDaemon(true);
        thread.start();
    }

    void wake() {
        wakeUps.release();
    }

    /** The thread is not interrupted: that would close an H2 database's file under it. */
    void stop() {
        stopping = true;
        wake();
        try {
            thread.join(LONGEST_STOP.toMillis());
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    WorkerStatus status() {
        String failure = outage != null
                ? outage
                : failures.values().stream().map(Failure::message).findFirst().orElse(null);
        return new WorkerStatus(node, thread.isAlive(), lastLook, failure, store.waitingRequests());
    }

    /** One pass over every portfolio on the calling thread, which hears of any failure. */
    void passNow() {
        synchronized (planning) {
            for (Optional<String> tenant : allTenants()) {
                Cycle cycle = cycleOf.apply(tenant);
                cycle.answer();
                lastLook = host.now();
                cycle.improve(() -> false);
            }
        }
    }

    private void run() {
        while (!stopping) {
            try {
                wakeUps.drainPermits();
                boolean more = passOrOutage();
                if (!more && !stopping) {
                    wakeUps.tryAcquire((outage == null ? NAP : AFTER_FAILURE).toMillis(), TimeUnit.MILLISECONDS);
                }
            } catch (InterruptedException interrupted) {
                Thread.currentThread().interrupt();
                return;
            }
        }
    }

    private boolean passOrOutage() {
        try {
            synchronized (planning) {
                boolean more = pass();
                outage = null;
                return more;
            }
        } catch (RuntimeException failure) {
            outage = report(Optional.empty(), failure);
            return false;
        }
    }

    /** Answers every portfolio before it improves any. Returns whether anything was done. */
    private boolean pass() {
        Set<Optional<String>> due = new LinkedHashSet<>(store.tenantsWithRequests());
        due.addAll(failures.keySet());
        if (System.nanoTime() - nextPoll >= 0) {
            due.addAll(allTenants());
            nextPoll = System.nanoTime()
                    + host.settings().operation().pollInterval().toNanos();
        }
        Set<Optional<String>> stuck = new HashSet<>();
        for (Optional<String> tenant : due) {
            if (attempt(tenant, Cycle::answer)) {
                lastLook = host.now();
            } else {
                stuck.add(tenant);
            }
        }
        boolean worked = due.size() > stuck.size();
        BooleanSupplier isNeededElsewhere = () -> stopping || !stuck.containsAll(store.tenantsWithRequests());
        for (Optional<String> tenant : store.tenantsOwedWork()) {
            worked |= !stuck.contains(tenant) && attempt(tenant, cycle -> cycle.improve(isNeededElsewhere));
        }
        return worked;
    }

    /** One portfolio's failure holds up no other. */
    private boolean attempt(Optional<String> tenant, Predicate<Cycle> step) {
        Failure earlier = failures.get(tenant);
        if (stopping || (earlier != null && System.nanoTime() - earlier.retryAt() < 0)) {
            return false;
        }
        try {
            boolean done = step.test(cycleOf.apply(tenant));
            failures.remove(tenant);
            return done;
        } catch (RuntimeException failure) {
            failures.put(tenant, new Failure(report(tenant, failure), System.nanoTime() + AFTER_FAILURE.toNanos()));
            return false;
        }
    }

    private String report(Optional<String> tenant, RuntimeException failure) {
        if (!stopping) {
            LOG.error(
                    "Planning{} failed, and will be tried again.",
                    tenant.map(id -> " for " + id).orElse(""),
                    failure);
            observers.forEach(observer -> observer.failed(tenant.orElse(null), failure));
        }
        return failure.toString();
    }

    private Set<Optional<String>> allTenants() {
        Set<Optional<String>> tenants = new LinkedHashSet<>(store.tenants());
        tenants.addAll(store.tenantsWithRequests());
        tenants.addAll(host.mapper().tenantsWithProjects());
        return tenants;
    }
}
