package example;

import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.staffplan.camunda.Staffing;
import io.staffplan.camunda.StaffplanPlugin;
import io.staffplan.model.Person;
import java.time.Duration;
import java.util.List;
import org.camunda.bpm.engine.ProcessEngine;
import org.camunda.bpm.engine.impl.cfg.StandaloneInMemProcessEngineConfiguration;
import org.camunda.bpm.model.bpmn.Bpmn;
import org.camunda.bpm.model.bpmn.BpmnModelInstance;
import org.junit.jupiter.api.Test;

class PlainEngineTest {
    private static final BpmnModelInstance REPAIR = Bpmn.createExecutableProcess("repair")
            .startEvent()
            .serviceTask()
            .camundaDelegateExpression("${planProject}")
            .userTask("mend")
            .done();

    @Test
    void anEngineWithoutSpringGetsPlans() {
        assertThrows(ClassNotFoundException.class, () -> Class.forName("org.springframework.beans.BeanUtils"));
        StaffplanPlugin plugin = new StaffplanPlugin();
        StandaloneInMemProcessEngineConfiguration configuration = new StandaloneInMemProcessEngineConfiguration();
        configuration.getProcessEnginePlugins().add(plugin);
        ProcessEngine engine = configuration.setJobExecutorActivate(true).buildProcessEngine();
        try (plugin) {
            Staffing staffing = Staffing.of(engine);
            staffing.updateRoster(roster -> roster.withStaff(List.of(Person.builder("max").build())));
            engine.getRepositoryService().createDeployment().addModelInstance("repair.bpmn", REPAIR).deploy();

            engine.getRuntimeService().startProcessInstanceByKey("repair");

            await().atMost(Duration.ofMinutes(1)).until(() -> staffing.plan().isPresent());
            assertEquals("max", staffing.plan().orElseThrow().tasks().get(0).assignee());
            await().atMost(Duration.ofMinutes(1))
                    .until(() -> engine.getTaskService().createTaskQuery().taskAssignee("max").count() == 1);
        } finally {
            engine.close();
        }
    }
}
