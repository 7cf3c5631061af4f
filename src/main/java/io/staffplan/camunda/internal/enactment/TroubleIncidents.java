package io.staffplan.camunda.internal.enactment;

import io.staffplan.planning.internal.cycle.Outcome;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.camunda.bpm.engine.impl.incident.IncidentContext;
import org.camunda.bpm.engine.impl.incident.IncidentHandling;
import org.camunda.bpm.engine.impl.persistence.entity.ExecutionEntity;
import org.camunda.bpm.engine.impl.persistence.entity.IncidentEntity;

/** Keeps one incident open for each trouble of a project. They sit on the instance itself, which outlives its tokens. */
final class TroubleIncidents {
    private static final String UNSTAFFED = "staffingUnstaffed";
    private static final String DEADLINE = "staffingDeadline";

    private TroubleIncidents() {}

    static void update(ExecutionEntity instance, List<Outcome.Trouble> troubles) {
        Map<String, Outcome.Trouble> unraised = new LinkedHashMap<>();
        troubles.forEach(trouble -> unraised.put(configurationOf(instance, trouble), trouble));
        for (IncidentEntity incident : List.copyOf(instance.getIncidents())) {
            boolean ours = Set.of(UNSTAFFED, DEADLINE).contains(incident.getIncidentType());
            if (ours && unraised.remove(incident.getConfiguration()) == null) {
                incident.resolve();
            }
        }
        unraised.forEach((configuration, trouble) -> {
            IncidentContext context = new IncidentContext();
            context.setTenantId(instance.getTenantId());
            context.setProcessDefinitionId(instance.getProcessDefinitionId());
            context.setExecutionId(instance.getId());
            context.setConfiguration(configuration);
            // An activity of a called process has no place on this diagram.
            if (instance.getProcessDefinition().findActivity(trouble.activityId()) != null) {
                context.setActivityId(trouble.activityId());
            }
            IncidentHandling.createIncident(trouble.task() == null ? DEADLINE : UNSTAFFED, context, trouble.message());
        });
    }

    /** The engine resolves by configuration alone, so it has to be unique, and short. */
    private static String configurationOf(ExecutionEntity instance, Outcome.Trouble trouble) {
        byte[] what = (trouble.task() + " " + trouble.message()).getBytes(StandardCharsets.UTF_8);
        return instance.getId() + ":" + UUID.nameUUIDFromBytes(what);
    }
}
