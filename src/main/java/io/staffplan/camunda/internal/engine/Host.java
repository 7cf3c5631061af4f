package io.staffplan.camunda.internal.engine;

import io.staffplan.camunda.internal.enactment.Assigning;
import io.staffplan.camunda.internal.history.History;
import io.staffplan.camunda.internal.mapping.ProjectMapper;
import io.staffplan.camunda.internal.sql.EngineTransactions;
import io.staffplan.planning.internal.live.Settings;
import java.time.Instant;
import org.camunda.bpm.engine.impl.cfg.ProcessEngineConfigurationImpl;
import org.camunda.bpm.engine.impl.util.ClockUtil;

/** The engine that the plugin runs in, with the means of reading it. */
record Host(
        ProcessEngineConfigurationImpl configuration,
        Settings settings,
        ProjectMapper mapper,
        History history,
        EngineTransactions transactions) {

    /** By the engine's clock, which tests and simulations move. */
    Instant now() {
        return ClockUtil.getCurrentTime().toInstant();
    }

    Assigning assigning() {
        return new Assigning(settings, configuration);
    }
}
