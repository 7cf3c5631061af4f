package io.staffplan.store.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Brings the tables up to date. It is no migration library, because one on the class path would start a host's own
 * migrations. A released script never changes; each must be safe to run twice, as H2 cannot roll DDL back.
 */
public final class Schema {
    private static final int VERSION = 1;
    private static final long ADVISORY_LOCK = 0x5354414646504c4eL;

    private final Database database;

    public Schema(Database database) {
        this.database = database;
    }

    /** Runs the scripts that are missing. Nodes that start together take turns. */
    public void update() {
        database.inTransaction(() -> {
            if (database.kind() == Database.Kind.POSTGRESQL) {
                database.list("SELECT pg_advisory_xact_lock(?)", row -> true, ADVISORY_LOCK);
            }
            for (int version = installed() + 1; version <= VERSION; version++) {
                statementsOf(version).forEach(database::update);
            }
            return true;
        });
    }

    /** Throws, with what to do, unless the tables are up to date. */
    public void require() {
        int installed = installed();
        if (installed < VERSION) {
            String scripts = IntStream.rangeClosed(installed + 1, VERSION)
                    .mapToObj(Schema::scriptOf)
                    .collect(Collectors.joining(", then "));
            throw new IllegalStateException("Staffplan's tables are " + (installed == 0 ? "missing" : "out of date")
                    + ", and the engine's schema update is off. Run " + scripts
                    + " from the Staffplan jar on the engine's database, or set databaseSchemaUpdate"
                    + " (camunda.bpm.database.schema-update) to true.");
        }
    }

    private int installed() {
        int version = exists() ? (int) database.number("SELECT MAX(VERSION_) FROM STAFFPLAN_SCHEMA") : 0;
        if (version > VERSION) {
            throw new IllegalStateException("Staffplan's tables have version " + version + ", and this release knows "
                    + VERSION + ". Use the newer release that made them.");
        }
        return version;
    }

    private boolean exists() {
        String table = database.withPrefix("STAFFPLAN_SCHEMA");
        if (database.kind() == Database.Kind.POSTGRESQL) {
            return database.number("SELECT COUNT(to_regclass(?))", table) > 0;
        }
        String name = table.toUpperCase(Locale.ROOT);
        String sql = "SELECT COUNT(*) FROM INFORMATION_SCHEMA.TABLES WHERE UPPER(TABLE_SCHEMA || '.' || TABLE_NAME) = ?"
                + " OR (TABLE_SCHEMA = CURRENT_SCHEMA AND UPPER(TABLE_NAME) = ?)";
        return database.number(sql, name, name) > 0;
    }

    private static String scriptOf(int version) {
        return "io/staffplan/store/schema-" + version + ".sql";
    }

    private static List<String> statementsOf(int version) {
        try (InputStream script = Objects.requireNonNull(Schema.class.getResourceAsStream("/" + scriptOf(version)))) {
            String text = new String(script.readAllBytes(), StandardCharsets.UTF_8).replaceAll("(?m)^--.*$", "");
            return Stream.of(text.split(";")).filter(sql -> !sql.isBlank()).toList();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
