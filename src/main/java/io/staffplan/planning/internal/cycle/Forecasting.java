package io.staffplan.planning.internal.cycle;

import io.staffplan.planning.internal.live.LivePlan;
import io.staffplan.planning.internal.live.Outlook;
import io.staffplan.planning.internal.storage.Plans.Owed;
import io.staffplan.planning.internal.storage.Storage;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the forecast in the variables fresh. A forecast cannot be cut short, so it runs on a thread of its own: the
 * worker stops waiting for it when there is a change to answer, and collects it later. Not thread-safe.
 */
final class Forecasting {
    private static final Duration BETWEEN_CHECKS = Duration.ofMillis(50);

    /** A busy engine gets a forecast this often; a quiet one after each version. */
    private static final Duration LONGEST_PAUSE = Duration.ofMinutes(1);

    private record Run(long version, CompletableFuture<Map<String, Outlook>> outlooks) {}

    private final Storage storage;
    private final Advisor advisor;
    private final Publisher publisher;
    private @Nullable Run running;
    private long lastStart = System.nanoTime();

    Forecasting(Storage storage, Advisor advisor, Publisher publisher) {
        this.storage = storage;
        this.advisor = advisor;
        this.publisher = publisher;
    }

    /** Takes what is owed apart from a forecast. False if another node has taken over. */
    boolean refresh(Owed otherwise, BooleanSupplier isNeededElsewhere) {
        Owed unfinished = otherwise == Owed.NOTHING ? Owed.FORECAST : otherwise;
        LivePlan current = storage.plans().current().orElseThrow();
        Map<String, Outlook> before = storage.plans().outlooks();
        if (running == null
                && (System.nanoTime() - lastStart > LONGEST_PAUSE.toNanos() || !isNeededElsewhere.getAsBoolean())) {
            lastStart = System.nanoTime();
            running = new Run(
                    current.version().number(),
                    CompletableFuture.supplyAsync(() -> advisor.outlooks(current, before), Forecasting::inBackground));
        }
        Run run = running;
        while (run != null && !run.outlooks().isDone() && !isNeededElsewhere.getAsBoolean()) {
            LockSupport.parkNanos(BETWEEN_CHECKS.toNanos());
        }
        if (run == null || !run.outlooks().isDone()) {
            return storage.plans().owe(unfinished);
        }
        running = null;
        return publisher.publish(
                before,
                run.outlooks().join(),
                run.version() == current.version().number() ? otherwise : unfinished);
    }

    private static void inBackground(Runnable work) {
        Thread thread = new Thread(work, "staffplan-forecast");
        thread.setDaemon(true);
        thread.start();
    }
}
