package io.staffplan.camunda.internal.sql;

import io.staffplan.store.internal.Database;
import io.staffplan.store.internal.Transactions;
import java.sql.Connection;
import java.util.function.Function;
import org.apache.ibatis.session.SqlSession;
import org.camunda.bpm.engine.impl.cfg.ProcessEngineConfigurationImpl;
import org.camunda.bpm.engine.impl.cfg.TransactionContext;
import org.camunda.bpm.engine.impl.cfg.TransactionState;
import org.camunda.bpm.engine.impl.context.Context;
import org.camunda.bpm.engine.impl.interceptor.Command;
import org.camunda.bpm.engine.impl.interceptor.CommandContext;

/** Makes each of the engine's commands a transaction for the store. */
public final class EngineTransactions implements Transactions {
    private final ProcessEngineConfigurationImpl configuration;

    /** Stands for the fact that a command's connection has been handed out. */
    private record Lent(Connection connection) implements TransientSession {}

    public EngineTransactions(ProcessEngineConfigurationImpl configuration) {
        this.configuration = configuration;
    }

    /** Call once the engine is initialised. Refuses a database that is not supported. */
    public Database connect() {
        TransientSession.register(configuration, Lent.class, this::lend);
        Database.Kind kind = switch (configuration.getDatabaseType()) {
            case "h2" -> Database.Kind.H2;
            case "postgres" -> Database.Kind.POSTGRESQL;
            default ->
                throw new IllegalStateException("Staffplan supports H2 and PostgreSQL, and this engine runs on "
                        + configuration.getDatabaseType()
                        + ". Move the engine to one of them, or remove the plugin.");
        };
        return new Database(this, kind, configuration.getDatabaseTablePrefix());
    }

    /** Runs the work in this thread's command, or in a new one. */
    public <T> T inCommand(Command<T> work) {
        CommandContext current = Context.getCommandContext();
        return current != null && current.getProcessEngineConfiguration().equals(configuration)
                ? work.execute(current)
                : configuration.getCommandExecutorTxRequired().execute(work);
    }

    @Override
    public <T> T run(Function<Connection, T> work) {
        return inCommand(context -> work.apply(context.getSession(Lent.class).connection()));
    }

    private Lent lend() {
        CommandContext context = Context.getCommandContext();
        SqlSession session = context.getDbSqlSession().getSqlSession();
        if (!configuration.isTransactionsExternallyManaged()) {
            // MyBatis ends a transaction only if it has written something itself. Where it has, these find nothing to
            // do.
            TransactionContext transaction = context.getTransactionContext();
            transaction.addTransactionListener(TransactionState.COMMITTED, ended -> session.commit(true));
            transaction.addTransactionListener(TransactionState.ROLLINGBACK, ended -> session.rollback(true));
        }
        return new Lent(session.getConnection());
    }
}
