package example;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.camunda.bpm.engine.ProcessEngine;
import org.camunda.bpm.engine.repository.ProcessDefinition;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.web.client.TestRestTemplate;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.util.ClassUtils;

@SpringBootTest(webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT)
class BakeryTest {
    @Autowired
    ProcessEngine engine;

    @Autowired
    TestRestTemplate http;

    @Autowired
    JdbcTemplate database;

    @Test
    void itsOwnModelIsPlannedWithoutOrTools() {
        Map<String, Object> baker = Map.of("id", "bea", "skills", Map.of("baking", 1));
        http.put("/engine-rest/staffing/roster", Map.of("staff", List.of(baker)));

        String order = engine.getRuntimeService().startProcessInstanceByKey("order").getId();

        assertThat(engine.getRuntimeService().getVariable(order, "staffingStatus")).isEqualTo("planned");
        await().atMost(Duration.ofMinutes(1)).untilAsserted(() -> {
            JsonNode plan = http.getForObject("/engine-rest/staffing/plan", JsonNode.class);
            assertThat(plan.at("/tasks/0/assignee").asText()).isEqualTo("bea");
            assertThat(engine.getTaskService().createTaskQuery().taskAssignee("bea").count()).isOne();
        });
        assertThat(ClassUtils.isPresent("com.google.ortools.Loader", null)).isFalse();
    }

    @Test
    void cockpitLoadsThePlugin() {
        // Without an administrator, Camunda would redirect to its set-up page.
        engine.getIdentityService().saveUser(engine.getIdentityService().newUser("admin"));
        engine.getIdentityService().saveGroup(engine.getIdentityService().newGroup("camunda-admin"));
        engine.getIdentityService().createMembership("admin", "camunda-admin");

        assertThat(http.getForObject("/camunda/app/cockpit/default/", String.class)).contains("cockpit-plugin-staffplan");
        String assets = "/camunda/api/cockpit/plugin/staffplan/static/app/";
        assertThat(http.getForObject(assets + "plugin.js", String.class)).contains("export default");
        assertThat(http.getForObject(assets + "cockpit.js", String.class)).contains("cockpit.route");
    }

    @Test
    void nothingOfTheDemoComesAlong() {
        assertThat(engine.getRepositoryService().createProcessDefinitionQuery().list())
                .extracting(ProcessDefinition::getKey)
                .containsExactly("order");
        assertThat(engine.getIdentityService().createUserQuery().userId("demo").count()).isZero();
    }

    @Test
    void flywayRanItsOwnMigrationAndNoOther() {
        String applied = "select \"script\" from \"flyway_schema_history\" where \"type\" = 'SQL'";

        assertThat(database.queryForList(applied, String.class)).containsExactly("V1__recipes.sql");
        assertThat(database.queryForList("select name from recipe", String.class)).containsExactly("rye");
    }
}
