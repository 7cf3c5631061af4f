package io.staffplan.planning.internal.live;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * How this node's worker is doing.
 *
 * @param node the name under which this node takes leases
 * @param running whether its thread is alive; false where the worker is switched off
 * @param lastLook when it last finished looking at a portfolio
 * @param failure what went wrong with a portfolio whose latest pass failed; null while all is well
 * @param waitingRequests the hints and requests that no node has answered yet
 */
public record WorkerStatus(
        String node,
        boolean running,
        @Nullable Instant lastLook,
        @Nullable String failure,
        long waitingRequests) {}
