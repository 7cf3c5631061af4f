package io.staffplan.camunda;

import static io.staffplan.testing.LivePlans.row;
import static io.staffplan.testing.Problems.at;
import static io.staffplan.testing.Problems.person;
import static io.staffplan.testing.Processes.begin;
import static io.staffplan.testing.Processes.chain;
import static io.staffplan.testing.Processes.dueAt;
import static io.staffplan.testing.Processes.then;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.camunda.bpm.engine.test.assertions.bpmn.BpmnAwareTests.assertThat;

import io.staffplan.model.BadInputException;
import io.staffplan.model.Pin;
import io.staffplan.model.Roster;
import io.staffplan.model.TaskKey;
import io.staffplan.model.Violation;
import io.staffplan.planning.internal.live.LivePlan;
import io.staffplan.testing.OnEachDatabase;
import io.staffplan.testing.TestEngine;
import java.util.Date;
import java.util.Map;
import org.camunda.bpm.engine.impl.cfg.ProcessEngineConfigurationImpl;

class DecisionTest {
    private static String startShop(TestEngine engine) {
        engine.hire(
                person("ann", "dev"),
                person("bob", "dev").toBuilder().skills(Map.of("dev", 0.5)).build(),
                person("cyd"));
        engine.deploy(chain("shop", "build 2h dev", "ship 1h dev"));
        String shop = engine.start("shop");
        engine.plan();
        assertThat(engine.task(shop, "build")).isAssignedTo("ann");
        return shop;
    }

    @OnEachDatabase
    void aManualAssignmentIsAPinEvenAgainstTheRules(TestEngine engine) {
        String shop = startShop(engine);

        engine.tasks().setAssignee(engine.task(shop, "build").getId(), "cyd");
        engine.portfolio().requestReplan();

        LivePlan plan = engine.plan();
        assertThat(row(plan, shop, "build").assignee()).isEqualTo("cyd");
        assertThat(plan.plan().violations()).extracting(Violation::rule).containsExactly(Violation.Rule.ELIGIBILITY);
        assertThat(engine.task(shop, "build")).isAssignedTo("cyd");
        engine.portfolio().unpin(new TaskKey(shop, "build"));
        engine.plan();
        assertThat(engine.task(shop, "build")).isAssignedTo("ann");
    }

    @OnEachDatabase
    void givingATaskBackMeansNotMeUntilItIsClaimedAgain(TestEngine engine) {
        String shop = startShop(engine);
        String build = engine.task(shop, "build").getId();

        engine.tasks().claim(build, null);
        assertThat(engine.planAt(10).version().cause()).contains("given back");
        assertThat(engine.task(shop, "build")).isAssignedTo("bob");

        engine.tasks().claim(build, null);
        assertThat(engine.plan().plan().parked()).hasSize(2);
        assertThat(engine.task(shop, "build")).isNotAssigned();

        engine.tasks().claim(build, "ann");
        assertThat(engine.plan().plan().parked()).isEmpty();
        assertThat(engine.plan().plan().violations()).isEmpty();
    }

    @OnEachDatabase
    void aPlannersPinHoldsForATaskThatIsNotOpenYet(TestEngine engine) {
        String shop = startShop(engine);

        engine.portfolio().pin(new TaskKey(shop, "ship"), new Pin("bob", at(1440)));
        engine.plan();
        engine.complete(shop, "build");
        engine.plan();

        assertThat(engine.task(shop, "ship")).isAssignedTo("bob").hasDueDate(Date.from(at(1440 + 120)));
        engine.complete(shop, "ship");
        engine.plan();
        assertThat(engine.count("STAFFPLAN_PIN") + engine.count("STAFFPLAN_TASK"))
                .isZero();
    }

    @OnEachDatabase
    void anAssigneeFromOutsideTheRosterStaysAndIsNamed(TestEngine engine) {
        String shop = startShop(engine);

        engine.tasks().setAssignee(engine.task(shop, "build").getId(), "visitor");

        assertThat(engine.plan().warnings()).anyMatch(warning -> warning.text().contains("visitor"));
        assertThat(engine.task(shop, "build")).isAssignedTo("visitor");
    }

    @OnEachDatabase
    void whatTheModelOrAPersonSetsOnATaskIsKept(TestEngine engine) {
        engine.hire(person("ann", "dev"));
        engine.deploy(then(begin("shop"), "build 2h dev")
                .camundaPriority("7")
                .camundaDueDate("P3D")
                .endEvent()
                .done());
        String shop = engine.start("shop", dueAt(60));
        engine.plan();
        String build = engine.task(shop, "build").getId();
        engine.tasks().setFollowUpDate(build, Date.from(at(9999)));

        engine.portfolio().reportProgress(build, 300);
        engine.plan();

        assertThat(engine.task(shop, "build")).hasDueDate(Date.from(at(3 * 1440)));
        assertThat(engine.task(shop, "build").getPriority()).isEqualTo(7);
        assertThat(engine.task(shop, "build").getFollowUpDate()).isEqualTo(Date.from(at(9999)));
    }

    @OnEachDatabase
    void aTeamBecomesTheCandidateGroupAndItsMembersClaim(TestEngine engine) {
        var identities = engine.engine().getIdentityService();
        identities.saveGroup(identities.newGroup("support"));
        engine.hire(person("support", "help").toBuilder().capacity(3).build());
        engine.deploy(chain("ticket", "answer 1h help"));
        String ticket = engine.start("ticket");

        engine.plan();

        assertThat(engine.task(ticket, "answer")).isNotAssigned().hasCandidateGroup("support");
        engine.tasks().claim(engine.task(ticket, "answer").getId(), "member");
        assertThat(engine.plan().warnings()).isEmpty();
        assertThat(engine.task(ticket, "answer")).isAssignedTo("member");
    }

    @OnEachDatabase
    void membershipOfAGroupCountsAsASkill(TestEngine engine) {
        var identities = engine.engine().getIdentityService();
        identities.saveGroup(identities.newGroup("dev"));
        identities.saveUser(identities.newUser("bob"));
        identities.createMembership("bob", "dev");
        engine.hire(person("ann"), person("bob"));
        engine.deploy(chain("shop", "build 2h dev"));
        String shop = engine.start("shop");

        engine.plan();

        assertThat(engine.task(shop, "build")).isAssignedTo("bob");
        assertThat(engine.portfolio().roster().person("bob").orElseThrow().skills())
                .isEmpty();
    }

    @OnEachDatabase
    void aBadRequestListsItsFaultsAndChangesNothing(TestEngine engine) {
        String shop = startShop(engine);

        assertThatThrownBy(() -> engine.portfolio().pin(new TaskKey(shop, "paint"), new Pin("anne", null)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("2 faults", "paint", "Did you mean \"ann\"?");
        assertThatThrownBy(() -> engine.portfolio().reportProgress("nothing", -1))
                .hasMessageContaining("2 faults");
        assertThatThrownBy(() -> engine.hire(person("ann"))).isInstanceOf(BadInputException.class);
        assertThat(engine.planning().status().waitingRequests()).isZero();
        assertThat(engine.count("STAFFPLAN_ROSTER")).isEqualTo(1);
    }

    @OnEachDatabase
    void aRosterChangeIsRolledBackWithItsCallersCommand(TestEngine engine) {
        var configuration = (ProcessEngineConfigurationImpl) engine.engine().getProcessEngineConfiguration();

        assertThatThrownBy(() -> configuration.getCommandExecutorTxRequired().execute(context -> {
                    engine.hire(person("ann"));
                    throw new IllegalStateException("changed my mind");
                }))
                .hasMessage("changed my mind");

        assertThat(engine.portfolio().roster()).isEqualTo(Roster.EMPTY);
    }
}
