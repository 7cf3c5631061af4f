package io.staffplan.store.internal;

import java.sql.Connection;
import java.util.function.Function;

/** The host's transactions. */
public interface Transactions {
    /** Runs the work in the transaction of this thread, or in a new one that it then commits. */
    <T> T run(Function<Connection, T> work);
}
