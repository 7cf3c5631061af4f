package io.staffplan.planning.internal.cycle;

import io.staffplan.planning.internal.storage.Lease;
import java.time.Duration;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BooleanSupplier;

/**
 * Ends a long search once there is a change to answer, and keeps the lease alive until then. The solver's threads poll
 * it; one of them at a time, and not too often, asks the database.
 */
final class Interruption implements BooleanSupplier {
    private static final Duration BETWEEN_CHECKS = Duration.ofMillis(100);

    /** A search gets this long whatever happens, so that a busy engine still gets better plans. */
    private static final Duration LEAST_SEARCH = Duration.ofMillis(100);

    private final Lease lease;
    private final long nanosBetweenRenewals;
    private final BooleanSupplier isNeededElsewhere;
    private final ReentrantLock checking = new ReentrantLock();
    private long nextRenewal = System.nanoTime();
    private volatile long nextCheck = System.nanoTime() + LEAST_SEARCH.toNanos();
    private volatile boolean interrupted;

    Interruption(Lease lease, Duration leaseTime, BooleanSupplier isNeededElsewhere) {
        this.lease = lease;
        nanosBetweenRenewals = leaseTime.toNanos() / 4;
        this.isNeededElsewhere = isNeededElsewhere;
    }

    @Override
    public boolean getAsBoolean() {
        if (!interrupted && System.nanoTime() - nextCheck >= 0 && checking.tryLock()) {
            try {
                if (isNeededElsewhere.getAsBoolean() || !keepsLease()) {
                    interrupted = true;
                }
                nextCheck = System.nanoTime() + BETWEEN_CHECKS.toNanos();
            } finally {
                checking.unlock();
            }
        }
        return interrupted;
    }

    boolean happened() {
        return interrupted;
    }

    private boolean keepsLease() {
        if (System.nanoTime() - nextRenewal < 0) {
            return true;
        }
        nextRenewal = System.nanoTime() + nanosBetweenRenewals;
        return lease.hold();
    }
}
