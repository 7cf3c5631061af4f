package io.staffplan.testing;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.UUID;

/** The supported databases. PostgreSQL is a real server, started once and stopped with the JVM. */
public enum TestDatabase {
    H2,
    POSTGRESQL;

    private static EmbeddedPostgres server;

    /** Returns the JDBC URL of a new, empty database, for the user {@code postgres}. */
    public String create() {
        String name = "test" + UUID.randomUUID().toString().replace("-", "");
        return this == H2 ? "jdbc:h2:mem:" + name + ";DB_CLOSE_DELAY=-1;LOCK_TIMEOUT=10000" : createOnServer(name);
    }

    private static synchronized String createOnServer(String name) {
        try {
            if (server == null) {
                server = EmbeddedPostgres.builder()
                        .setPGStartupWait(Duration.ofMinutes(1))
                        .start();
            }
            try (Connection connection = server.getPostgresDatabase().getConnection();
                    Statement statement = connection.createStatement()) {
                statement.execute("CREATE DATABASE " + name);
            }
            return server.getJdbcUrl("postgres", name);
        } catch (IOException | SQLException failure) {
            throw new IllegalStateException("PostgreSQL did not start.", failure);
        }
    }
}
