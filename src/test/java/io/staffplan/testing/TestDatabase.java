package io.staffplan.testing;

import java.util.UUID;

/** The supported databases. PostgreSQL is a real server, started once and stopped with the JVM. */
public enum TestDatabase {
    H2,
    POSTGRESQL;

    private static PostgresServer server;

    /** Returns the JDBC URL of a new, empty database, for the user {@code postgres}. */
    public String create() {
        String name = "test" + UUID.randomUUID().toString().replace("-", "");
        return this == H2 ? "jdbc:h2:mem:" + name + ";DB_CLOSE_DELAY=-1;LOCK_TIMEOUT=10000" : createOnServer(name);
    }

    private static synchronized String createOnServer(String name) {
        if (server == null) {
            server = PostgresServer.start();
            Runtime.getRuntime().addShutdownHook(new Thread(server::close));
        }
        server.execute("CREATE DATABASE " + name);
        return server.url(name);
    }
}
