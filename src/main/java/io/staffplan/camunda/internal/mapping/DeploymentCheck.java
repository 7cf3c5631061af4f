package io.staffplan.camunda.internal.mapping;

import io.staffplan.camunda.internal.mapping.bpmn.BpmnFile;
import io.staffplan.model.BadInputException;
import io.staffplan.model.Fault;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.camunda.bpm.engine.ParseException;
import org.camunda.bpm.engine.impl.bpmn.deployer.BpmnDeployer;
import org.camunda.bpm.engine.impl.persistence.deploy.Deployer;
import org.camunda.bpm.engine.impl.persistence.entity.DeploymentEntity;
import org.camunda.bpm.engine.impl.persistence.entity.ResourceEntity;

/** Refuses a new deployment that has bad {@code staffing.*} properties, with the faults of all its models at once. */
public final class DeploymentCheck implements Deployer {

    @Override
    public void deploy(DeploymentEntity deployment) {
        // Deployers also run whenever a definition is loaded into the cache again, and that must never fail.
        if (!deployment.isNew()) {
            return;
        }
        List<Fault> faults = new TreeMap<>(deployment.getResources())
                .values().stream()
                        .filter(resource ->
                                Stream.of(BpmnDeployer.BPMN_RESOURCE_SUFFIXES).anyMatch(resource.getName()::endsWith))
                        .flatMap(DeploymentCheck::faultsOf)
                        .toList();
        if (!faults.isEmpty()) {
            // The REST API answers a ParseException with status 400, as it does for the engine's own objections.
            throw new ParseException(
                    new BadInputException("The deployment", faults).getMessage(),
                    deployment.getName(),
                    List.of(),
                    List.of());
        }
    }

    private static Stream<Fault> faultsOf(ResourceEntity resource) {
        try {
            return BpmnFile.read(resource.getName(), resource.getBytes()).faults().stream()
                    .map(fault -> new Fault(
                            resource.getName() + ", " + fault.name(), fault.value(), fault.reason(), fault.fix()));
        } catch (BadInputException notBpmn) {
            // Whether such a file may be deployed is for the engine to say.
            return Stream.of();
        }
    }
}
