package io.staffplan.camunda.internal.engine;

import io.staffplan.camunda.internal.enactment.WriteBack;
import io.staffplan.camunda.internal.history.History;
import io.staffplan.camunda.internal.mapping.DeploymentCheck;
import io.staffplan.camunda.internal.mapping.MappingSettings;
import io.staffplan.camunda.internal.mapping.ProjectMapper;
import io.staffplan.camunda.internal.sql.EngineTransactions;
import io.staffplan.planning.internal.live.Settings;
import io.staffplan.store.internal.Database;
import io.staffplan.store.internal.Schema;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.camunda.bpm.engine.ProcessEngineConfiguration;
import org.camunda.bpm.engine.delegate.JavaDelegate;
import org.camunda.bpm.engine.impl.cfg.ProcessEngineConfigurationImpl;
import org.camunda.bpm.engine.impl.el.JuelExpressionManager;
import org.camunda.bpm.engine.impl.el.ReadOnlyMapELResolver;
import org.camunda.bpm.engine.impl.persistence.entity.ExecutionEntity;
import org.camunda.bpm.impl.juel.jakarta.el.CompositeELResolver;
import org.jspecify.annotations.Nullable;

/** Hooks the planning into an engine, in the three phases in which an engine is built. */
public final class Installation {
    private final ProcessEngineConfigurationImpl configuration;
    private final Settings settings;
    private final ProjectMapper mapper;
    private @Nullable EnginePlanning planning;

    /** Before the engine is initialised. Other plugins' hooks stay in place. */
    public Installation(ProcessEngineConfigurationImpl configuration, Settings settings) {
        this.configuration = configuration;
        this.settings = settings;
        mapper = new ProjectMapper(
                configuration,
                new MappingSettings(
                        settings.processes(),
                        settings.defaultWork(),
                        settings.incidentTime(),
                        settings.measuredDurations(),
                        settings.zone()));
        configuration.setCustomPreDeployers(with(configuration.getCustomPreDeployers(), new DeploymentCheck()));
        configuration.setCustomPostBPMNParseListeners(
                with(configuration.getCustomPostBPMNParseListeners(), new TokenListeners()));
        configuration.setCustomHistoryEventHandlers(
                with(configuration.getCustomHistoryEventHandlers(), new HistoryHints()));
        configuration.setCustomPostCommandInterceptorsTxRequired(
                with(configuration.getCustomPostCommandInterceptorsTxRequired(), new CommandWatch()));
    }

    /** After it is initialised, and before its job executor can run anything that needs the tables. */
    public void connect(Map<String, JavaDelegate> delegates) {
        EngineTransactions transactions = new EngineTransactions(configuration);
        Database database = transactions.connect();
        Schema schema = new Schema(database);
        if (ProcessEngineConfiguration.DB_SCHEMA_UPDATE_FALSE.equals(configuration.getDatabaseSchemaUpdate())) {
            schema.require();
        } else {
            schema.update();
        }
        planning = new EnginePlanning(
                new Host(configuration, settings, mapper, new History(configuration, mapper), transactions), database);
        Plannings.register(configuration, planning);
        Hints.register(configuration);
        configuration.getJobHandlers().put(WriteBack.TYPE, planning.writeBack());
        offerByName(delegates);
    }

    public void start() {
        if (settings.operation().worker()) {
            Objects.requireNonNull(planning).worker().start();
        }
    }

    public void stop() {
        if (planning != null) {
            planning.worker().stop();
        }
    }

    /** The names are resolved last, so a host's own bean or variable of the same name wins. */
    private void offerByName(Map<String, JavaDelegate> delegates) {
        if (configuration.getExpressionManager() instanceof JuelExpressionManager expressions
                && expressions.getElContext(new ExecutionEntity()).getELResolver()
                        instanceof CompositeELResolver chain) {
            chain.add(new ReadOnlyMapELResolver(new HashMap<>(delegates)));
        }
    }

    private static <T> List<T> with(@Nullable List<T> present, T added) {
        List<T> all = new ArrayList<>(present == null ? List.of() : present);
        all.add(added);
        return all;
    }
}
