package io.staffplan.store.internal;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Runs SQL in the host's transactions, with the engine's prefix before each table's name. */
public final class Database {
    private static final Pattern TABLE = Pattern.compile("\\b(?=STAFFPLAN_|ACT_RU_)");
    private static final String DUPLICATE_KEY = "23505";

    /** The databases that are supported. */
    public enum Kind {
        H2,
        POSTGRESQL
    }

    /** Reads the current row. */
    public interface RowReader<T> {
        T read(ResultSet row) throws SQLException;
    }

    private interface StatementWork<T> {
        T run(PreparedStatement statement) throws SQLException;
    }

    private final Transactions transactions;
    private final Kind kind;
    private final String prefix;

    public Database(Transactions transactions, Kind kind, String prefix) {
        this.transactions = transactions;
        this.kind = kind;
        this.prefix = prefix;
    }

    public <T> List<T> list(String sql, RowReader<T> reader, @Nullable Object... values) {
        return transactions.run(connection -> execute(connection, sql, values, statement -> {
            List<T> found = new ArrayList<>();
            try (ResultSet rows = statement.executeQuery()) {
                while (rows.next()) {
                    found.add(reader.read(rows));
                }
            }
            return found;
        }));
    }

    <T> Optional<T> first(String sql, RowReader<T> reader, @Nullable Object... values) {
        return list(sql, reader, values).stream().findFirst();
    }

    /** The first column of the first row; 0 if there is none, or it is null. */
    long number(String sql, @Nullable Object... values) {
        return first(sql, row -> row.getLong(1), values).orElse(0L);
    }

    /** Returns how many rows changed. */
    public int update(String sql, @Nullable Object... values) {
        return transactions.run(connection -> execute(connection, sql, values, PreparedStatement::executeUpdate));
    }

    /** False if the row's key is taken. The transaction stays usable, which on PostgreSQL an error would not let it. */
    boolean insertIfAbsent(String sql, @Nullable Object... values) {
        String tolerant = kind == Kind.POSTGRESQL ? sql + " ON CONFLICT DO NOTHING" : sql;
        return transactions.run(connection -> execute(connection, tolerant, values, statement -> {
            try {
                return statement.executeUpdate() == 1;
            } catch (SQLException failure) {
                if (DUPLICATE_KEY.equals(failure.getSQLState())) {
                    return false;
                }
                throw failure;
            }
        }));
    }

    <T> T inTransaction(Supplier<T> work) {
        return transactions.run(connection -> work.get());
    }

    public Kind kind() {
        return kind;
    }

    String withPrefix(String sql) {
        return prefix.isEmpty() ? sql : TABLE.matcher(sql).replaceAll(Matcher.quoteReplacement(prefix));
    }

    static @Nullable Instant instant(ResultSet row, String column) throws SQLException {
        long millis = row.getLong(column);
        return row.wasNull() ? null : Instant.ofEpochMilli(millis);
    }

    private <T> T execute(Connection connection, String sql, @Nullable Object[] values, StatementWork<T> work) {
        try (PreparedStatement statement = connection.prepareStatement(withPrefix(sql))) {
            for (int at = 0; at < values.length; at++) {
                Object value = values[at];
                statement.setObject(at + 1, value instanceof Instant moment ? (Object) moment.toEpochMilli() : value);
            }
            return work.run(statement);
        } catch (SQLException failure) {
            throw new IllegalStateException("The database refused: " + withPrefix(sql), failure);
        }
    }
}
