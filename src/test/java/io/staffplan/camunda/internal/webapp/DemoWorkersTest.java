package io.staffplan.camunda.internal.webapp;

import static org.assertj.core.api.Assertions.assertThat;

import io.staffplan.testing.DemoServer;
import java.util.List;
import org.camunda.bpm.engine.ProcessEngine;
import org.camunda.bpm.engine.task.Task;
import org.junit.jupiter.api.Test;

class DemoWorkersTest {
    @Test
    void eachWorkerCanSeeTheTasksThatWereAssignedWhileSeeding() {
        ProcessEngine engine = DemoServer.shared().engine();
        List<Task> assigned = engine.getTaskService()
                .createTaskQuery()
                .withoutTenantId()
                .taskAssigned()
                .list();

        assertThat(assigned).isNotEmpty().allSatisfy(task -> {
            engine.getIdentityService().setAuthentication(task.getAssignee(), List.of("workers"));
            try {
                assertThat(engine.getTaskService()
                                .createTaskQuery()
                                .taskId(task.getId())
                                .count())
                        .isOne();
            } finally {
                engine.getIdentityService().clearAuthentication();
            }
        });
    }
}
