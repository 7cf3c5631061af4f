package io.staffplan.solve.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Runs one worker for each thread of a search. */
public final class Workers {
    private Workers() {}

    /** Returns once all have ended. Worker 0 runs on the calling thread; one that fails stops the others. */
    public static void run(Search search, IntConsumer worker) {
        AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
        List<Thread> threads = new ArrayList<>();
        for (int number = 1; number < search.options().threads(); number++) {
            int own = number;
            Thread thread = new Thread(() -> worker.accept(own), "staffplan-solver-" + number);
            thread.setDaemon(true);
            thread.setUncaughtExceptionHandler((failed, cause) -> {
                failure.compareAndSet(null, cause);
                search.stop();
            });
            thread.start();
            threads.add(thread);
        }
        try {
            worker.accept(0);
        } catch (RuntimeException | Error cause) {
            search.stop();
            throw cause;
        } finally {
            threads.forEach(thread -> await(thread, search));
        }
        Throwable cause = failure.get();
        if (cause != null) {
            throw cause instanceof RuntimeException unchecked
                    ? unchecked
                    : new IllegalStateException("A solver thread failed.", cause);
        }
    }

    private static void await(Thread thread, Search search) {
        boolean interrupted = false;
        while (thread.isAlive()) {
            try {
                thread.join();
            } catch (InterruptedException e) {
                interrupted = true;
                search.stop();
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
