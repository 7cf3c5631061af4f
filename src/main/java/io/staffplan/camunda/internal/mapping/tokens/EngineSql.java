package io.staffplan.camunda.internal.mapping.tokens;

import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Timestamp;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.camunda.bpm.engine.ProcessEngineException;
import org.camunda.bpm.engine.impl.cfg.ProcessEngineConfigurationImpl;
import org.camunda.bpm.engine.impl.interceptor.Command;
import org.camunda.bpm.engine.impl.interceptor.CommandContext;
import org.jspecify.annotations.Nullable;

/** Reads the engine's tables in the current command, where its queries cannot ask for many instances at once. */
public final class EngineSql {

    /** Well below every database's limit on the parameters of a statement. */
    private static final int CHUNK = 1000;

    /** Turns the current row into a value. */
    @FunctionalInterface
    public interface RowReader<T> {
        T read(ResultSet row) throws SQLException;
    }

    private final CommandContext context;

    public EngineSql(CommandContext context) {
        this.context = context;
    }

    /** Runs in the current command or a new one. A plan covers everybody, whoever's action led to it. */
    public static <T> T unrestricted(ProcessEngineConfigurationImpl engine, Command<T> command) {
        return engine.getCommandExecutorTxRequired().execute(context -> {
            boolean tenantCheck = context.isTenantCheckEnabled();
            context.disableTenantCheck();
            try {
                return context.runWithoutAuthorization(command);
            } finally {
                context.setTenantCheckEnabled(tenantCheck);
            }
        });
    }

    /** Asks for many ids a chunk at a time. */
    public static <T> List<T> inChunks(Collection<String> ids, Function<List<String>, List<? extends T>> query) {
        List<String> all = List.copyOf(ids);
        List<T> found = new ArrayList<>();
        for (int from = 0; from < all.size(); from += CHUNK) {
            found.addAll(query.apply(all.subList(from, Math.min(all.size(), from + CHUNK))));
        }
        return found;
    }

    public static String marksFor(List<String> ids) {
        return "(" + String.join(",", Collections.nCopies(ids.size(), "?")) + ")";
    }

    public static @Nullable Instant instant(ResultSet row, String column) throws SQLException {
        Timestamp time = row.getTimestamp(column);
        return time == null ? null : time.toInstant();
    }

    /** Puts the engine's table prefix before each table name. */
    public String prefixed(String sql) {
        String prefix = context.getProcessEngineConfiguration().getDatabaseTablePrefix();
        return sql.replace(" from ACT_", " from " + prefix + "ACT_").replace(" join ACT_", " join " + prefix + "ACT_");
    }

    /** Runs a query in which {@code (?)} stands for the list of ids. */
    public <T> List<T> selectIn(String sql, Collection<String> ids, RowReader<T> reader) {
        return inChunks(ids, chunk -> select(sql.replace("(?)", marksFor(chunk)), chunk, reader));
    }

    public <T> List<T> select(String sql, List<?> parameters, RowReader<T> reader) {
        try (PreparedStatement statement =
                context.getDbSqlSession().getSqlSession().getConnection().prepareStatement(prefixed(sql))) {
            for (int at = 0; at < parameters.size(); at++) {
                Object parameter = parameters.get(at);
                statement.setObject(at + 1, parameter instanceof Instant time ? Timestamp.from(time) : parameter);
            }
            List<T> found = new ArrayList<>();
            try (ResultSet rows = statement.executeQuery()) {
                while (rows.next()) {
                    found.add(reader.read(rows));
                }
            }
            return found;
        } catch (SQLException e) {
            throw new ProcessEngineException("Staffplan could not read the engine's tables: " + sql, e);
        }
    }
}
