package io.staffplan.planning.internal.storage;

/** This node's right to plan a portfolio. It runs out unless it is renewed. */
public interface Lease {
    /** Takes or renews the lease. False while another node holds it. */
    boolean hold();

    void release();
}
