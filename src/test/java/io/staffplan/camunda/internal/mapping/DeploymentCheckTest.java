package io.staffplan.camunda.internal.mapping;

import static io.staffplan.camunda.internal.mapping.Sketch.condition;
import static io.staffplan.camunda.internal.mapping.Sketch.process;
import static io.staffplan.camunda.internal.mapping.Sketch.staffing;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.staffplan.camunda.internal.mapping.tokens.EngineSql;
import org.camunda.bpm.engine.ParseException;
import org.camunda.bpm.engine.impl.persistence.entity.ByteArrayEntity;
import org.junit.jupiter.api.Test;

class DeploymentCheckTest extends MappingFixture {

    private static final Sketch BAD = process("p")
            .task("a", "wrok=2d", "minLag=-1h", "wait=1d")
            .task("b", "work=soon", "sameAs=aa", "minLag=2d", "maxLag=1d", "skill=${a +}")
            .step("exclusiveGateway", "g")
            .path("start a g")
            .path("b end")
            .flow("g", "b", staffing("probability=0.7"), condition("${x}"))
            .flow("g", "end", staffing("probability=0.7"), condition("${y}"))
            .flow("g", "a", staffing("probability=7"), condition("${z}"));

    @Test
    void oneRefusalListsEveryFaultAndDeploysNothing() {
        assertThatThrownBy(() -> deploy(BAD))
                .isInstanceOf(ParseException.class)
                .hasMessageContainingAll(
                        "9 faults",
                        "Did you mean \"staffing.work\"?",
                        "\"-1h\" is negative",
                        "\"staffing.wait\" has no meaning here",
                        "userTask \"b\", staffing.work: \"soon\"",
                        "\"aa\" is not a known user task",
                        "is below the minLag of 2d",
                        "is not a well-formed expression",
                        "\"7\" is not a probability",
                        "\"1.40\" is above 1");
        assertThat(ENGINE.getRepositoryService().createDeploymentQuery().count())
                .isZero();
    }

    @Test
    void aBadModelThatIsAlreadyDeployedStillLoadsAndIsPlanned() {
        // As if it had been deployed before the plugin was installed.
        deploy(process("p").tasks("a", "b").path("start a b end"));
        EngineSql.unrestricted(CONFIGURATION, context -> {
            String deployment = ENGINE.getRepositoryService()
                    .createDeploymentQuery()
                    .singleResult()
                    .getId();
            String resource = context.getResourceManager()
                    .findResourceByDeploymentIdAndResourceName(deployment, "p.bpmn")
                    .getId();
            context.getDbEntityManager()
                    .selectById(ByteArrayEntity.class, resource)
                    .setBytes(BAD.xml());
            return null;
        });
        CONFIGURATION.getDeploymentCache().discardProcessDefinitionCache();
        RUNTIME.startProcessInstanceByKey("p");
        assertThat(outline()).containsExactly("a*", "b?<a+2880");
        assertThat(mapped().warnings()).anyMatch(warning -> warning.contains("\"soon\""));
    }

    @Test
    void theEmptyFieldsOfATemplateAreNoFault() {
        start(process("p").task("a", "work=1h", "skill=dev", "pool=", "minLag=").path("start a end"));
        assertThat(mapped().warnings()).isEmpty();
    }
}
